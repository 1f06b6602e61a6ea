package dev.vicinity.solver.internal.schedule;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToLongFunction;

/**
 * Moves a valid schedule as early as its precedences, its calendars and the partial order from
 * {@link Chaining} allow, in near-linear time. No task gets later, so deadlines hold. The peak of a
 * resource may rise, up to its capacity.
 */
public final class LeftShift {
  /** Maximum delays can send a push back and forth. Past so many visits a task, nothing moves. */
  private static final int MOST_VISITS = 32;

  /** The shifted starts. */
  public final int[] start;

  private final Plan plan;
  private final Network network;
  private final Calendars calendars;

  /** The tasks by their old starts, and each task's rank in that order. */
  private final int[] order;

  private final int[] rank;

  /** The arcs of the partial order: one task must end before the other starts. */
  private final IntArrayList befores = new IntArrayList();

  private final IntArrayList afters = new IntArrayList();
  private final Groups chained;

  /** The ranks of the tasks that may still have to push another one later. */
  private final BitSet pending = new BitSet();

  private interface ArcVisitor {
    void visit(int head, long lag);
  }

  /** Places the tasks in the order of their old starts, ignoring links that point back in it. */
  private LeftShift(
      Plan plan, boolean mirrored, int[] old, IntToLongFunction release, Budget budget) {
    this.plan = plan;
    network = mirrored ? plan.backward : plan.forward;
    calendars = mirrored ? plan.mirroredCalendars : plan.calendars;
    order = byStart(network, old);
    rank = new int[plan.size];
    start = new int[plan.size];
    for (int k = 0; k < order.length; k++) {
      rank[order[k]] = k;
      start[order[k]] = (int) Math.min(old[order[k]], release.applyAsLong(order[k]));
    }
    Chaining chaining = new Chaining(plan, old, budget, this::addArc);
    chaining.respect(calendars, Arrays.stream(start).min().orElse(0));
    for (int task : order) {
      budget.pace(rank[task], order.length);
      start[task] = chaining.place(task, start[task]);
      for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
        if (rank[network.head[arc]] > rank[task]) {
          raise(network.head[arc], start[task] + network.lag[arc]);
        } else {
          pending.set(rank[task]);
        }
      }
    }
    chained = new Groups(befores.toIntArray(), plan.size);
  }

  /** Shifts a valid schedule, whose array stays as it is. */
  public static LeftShift of(Timing timing, int[] starts, Budget budget) {
    LeftShift shift = new LeftShift(timing.plan, false, starts, timing::earliestStart, budget);
    if (!shift.settle(budget)) {
      System.arraycopy(starts, 0, shift.start, 0, starts.length);
    }
    return shift;
  }

  /**
   * How much later each task could start at no cost to the makespan, by the same shift in mirrored
   * time. It may be too high where maximum delays did not settle.
   */
  public static int[] slack(Timing timing, int[] starts, int makespan, Budget budget) {
    int[] mirrored = new int[starts.length];
    Arrays.setAll(mirrored, task -> -starts[task] - timing.plan.duration[task]);
    IntToLongFunction release = task -> -Math.min(makespan, timing.latestEnd(task));
    LeftShift shift = new LeftShift(timing.plan, true, mirrored, release, budget);
    shift.settle(budget);
    int[] slack = shift.start;
    Arrays.setAll(
        slack, task -> (int) Math.min(Problem.LIMIT, (long) mirrored[task] - slack[task]));
    return slack;
  }

  /** The tasks by their starts. Those that start together follow the precedences. */
  public static int[] byStart(Network network, int[] starts) {
    long[] keys = Arrays.stream(network.order()).mapToLong(t -> Pair.of(starts[t], t)).toArray();
    // This sort looks at the times alone, and keeps the order of a tie.
    KeySort.sort(keys, 0, keys.length);
    return Arrays.stream(keys).mapToInt(Pair::second).toArray();
  }

  /**
   * The last time at which a task of a critical path starts as early as it ever can. No change
   * before that time shortens the path.
   */
  public int lastCriticalRelease(Timing timing) {
    int makespan = Arrays.stream(order).map(t -> start[t] + plan.duration[t]).max().orElse(0);
    BitSet critical = new BitSet();
    for (int k = order.length - 1; k >= 0; k--) {
      int task = order[k];
      critical.set(task, start[task] + plan.duration[task] == makespan);
      forEachArc(
          task,
          (head, lag) -> {
            if (critical.get(head) && start[task] + lag == start[head]) {
              critical.set(task);
            }
          });
      if (critical.get(task) && start[task] <= timing.earliestStart(task)) {
        return start[task];
      }
    }
    return Integer.MIN_VALUE;
  }

  /** Pushes tasks later until all links hold, lowest rank first. Returns false if it gave up. */
  private boolean settle(Budget budget) {
    long visits = 0;
    for (int k = pending.nextSetBit(0); k >= 0; ) {
      budget.pace(++visits, order.length);
      if (visits > (long) MOST_VISITS * order.length) {
        return false;
      }
      pending.clear(k);
      int task = order[k];
      start[task] = (int) calendars.earliest(task, start[task]);
      int[] next = {k};
      forEachArc(
          task,
          (head, lag) -> {
            if (raise(head, start[task] + lag)) {
              pending.set(rank[head]);
              next[0] = Math.min(next[0], rank[head]);
            }
          });
      k = pending.nextSetBit(next[0]);
    }
    return true;
  }

  private void addArc(int before, int after) {
    befores.add(before);
    afters.add(after);
  }

  private boolean raise(int task, long time) {
    boolean later = time > start[task];
    start[task] = later ? (int) time : start[task];
    return later;
  }

  private void forEachArc(int task, ArcVisitor visitor) {
    for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
      visitor.visit(network.head[arc], network.lag[arc]);
    }
    chained.forEach(task, arc -> visitor.visit(afters.getInt(arc), plan.duration[task]));
  }
}
