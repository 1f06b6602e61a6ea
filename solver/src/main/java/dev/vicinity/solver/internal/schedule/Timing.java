package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The windows that a plan's precedences leave, whatever the resources and with no horizon. */
public final class Timing {
  /** So late that no path of lags brings it near a real time. */
  private static final long NEVER = 1L << 61;

  public final Plan plan;
  final LongestPaths heads;
  private final long[] mirroredStart;
  private final long[] tail;
  private final long safeMakespan;

  /** Follows the precedences both ways. Nothing else may be asked if they hold a positive cycle. */
  public Timing(Plan plan, Budget budget) {
    this.plan = plan;
    heads = new LongestPaths(plan.forward, plan::release, budget);
    if (heads.cycle.isEmpty()) {
      mirroredStart = new LongestPaths(plan.backward, this::mirroredRelease, budget).start;
      tail = new LongestPaths(plan.backward, task -> 0, budget).start;
    } else {
      mirroredStart = new long[0];
      tail = mirroredStart;
    }
    safeMakespan =
        IntStream.range(0, tail.length)
            .filter(task -> latestEnd(task) <= Problem.LIMIT)
            .mapToLong(task -> latestEnd(task) + tail[task])
            .min()
            .orElse(Long.MAX_VALUE);
  }

  private Timing(Timing loose, IntToLongFunction start, IntToLongFunction end, Budget budget) {
    plan = loose.plan;
    boolean varying = plan.problem.hasShifts();
    heads =
        new LongestPaths(
            plan.forward,
            task -> Math.max(loose.earliestStart(task), start.applyAsLong(task)),
            varying ? plan.calendars : null,
            budget);
    mirroredStart =
        new LongestPaths(
                plan.backward,
                task -> -Math.min(loose.latestEnd(task), end.applyAsLong(task)),
                varying ? plan.mirroredCalendars : null,
                budget)
            .start;
    tail = loose.tail;
    safeMakespan = loose.safeMakespan;
  }

  /** The windows in which each task also fits the calendars on its own. There must be no cycle. */
  public Timing underCalendars(Budget budget) {
    return within(this::earliestStart, this::latestEnd, budget);
  }

  /** The same, with each task also kept between an earliest start and a latest end. */
  public Timing within(
      IntToLongFunction earliestStart, IntToLongFunction latestEnd, Budget budget) {
    return new Timing(this, earliestStart, latestEnd, budget);
  }

  /** Whether every task's window can hold it. */
  public boolean hasRoom() {
    return IntStream.range(0, plan.size).allMatch(task -> earliestStart(task) <= latestStart(task));
  }

  long mirroredRelease(int task) {
    return plan.deadline(task) == Problem.NO_DEADLINE ? -NEVER : -plan.deadline(task);
  }

  /** Some starts, each moved into its task's window. */
  public int[] clamp(int[] starts) {
    int[] inside = new int[starts.length];
    Arrays.setAll(
        inside,
        task -> (int) Math.max(earliestStart(task), Math.min(starts[task], latestStart(task))));
    return inside;
  }

  /** A task's earliest start. */
  public long earliestStart(int task) {
    return heads.start[task];
  }

  /** Every task's earliest start, in a new array. The critical path must be within the limit. */
  public int[] earliestStarts() {
    int[] starts = new int[plan.size];
    Arrays.setAll(starts, task -> (int) heads.start[task]);
    return starts;
  }

  /** A task's latest end, which is far past any value when no deadline bears on it. */
  public long latestEnd(int task) {
    return -mirroredStart[task];
  }

  /** A task's latest start. */
  public long latestStart(int task) {
    return latestEnd(task) - plan.duration[task];
  }

  /** The least time from a task's end to the end of the schedule. */
  public long tail(int task) {
    return tail[task];
  }

  /**
   * The greatest makespan up to which no deadline can bind: the least latest end plus tail, or the
   * greatest long if there is no deadline. Narrowing by {@link #within} leaves it unchanged, since
   * windows that propagation derives ask nothing more of a schedule.
   */
  public long safeMakespan() {
    return safeMakespan;
  }

  /** The least makespan that the precedences allow. */
  public long criticalPath() {
    long end = plan.problem.origin();
    for (int task = 0; task < plan.size; task++) {
      end = Math.max(end, earliestStart(task) + plan.duration[task]);
    }
    return end;
  }
}
