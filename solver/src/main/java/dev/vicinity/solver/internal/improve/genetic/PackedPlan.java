package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.schedule.Network;
import dev.vicinity.solver.internal.schedule.Plan;
import dev.vicinity.solver.internal.schedule.Timing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A plan in the units of a {@link PackedScheduler}: times count grid steps from the origin, and
 * demands are packed. A release in one direction of time is a wait after the end in the other, so a
 * schedule of either direction is a solution, unless the plan is {@link #anchored}.
 */
final class PackedPlan {
  /** The most steps that a pass may span. */
  private static final int LONGEST = Integer.MAX_VALUE - 1;

  private static final int MOST_TASKS = 1 << 17;
  private static final int MOST_WORDS = 8;

  final int size;
  final int[] duration;
  final float[] energy;
  final PackedDemands demands;

  /** By direction, as are the releases. Every lag fits an int. */
  final Network[] networks;

  final int[][] release;

  /** By direction: whether a successor may start before its predecessor. */
  final boolean[] hasNegativeLag = new boolean[2];

  /** Each task's latest end, or nothing if no deadline can bind. */
  final int[] due;

  /** Whether calendars or deadlines tie it to fixed times, so that a schedule cannot slide. */
  final boolean anchored;

  /** The latest time at which a backward pass of an anchored plan may end. */
  final int lastAnchor;

  /** No pass ends later. */
  final int horizon;

  final @Nullable PackedCalendars calendars;

  private final int origin;
  private final int step;

  /** Packs a plan, of which a solution with some makespan is known. */
  PackedPlan(Timing timing, int step, long makespan, boolean deadlines) {
    Plan plan = timing.plan;
    this.step = step;
    size = plan.size;
    origin = plan.problem.origin();
    duration = Arrays.stream(plan.duration).map(length -> length / step).toArray();
    energy = plan.energyShares();
    demands = new PackedDemands(plan);
    networks = new Network[] {plan.forward, plan.backward};
    for (int direction = 0; direction < networks.length; direction++) {
      long[] lags =
          Arrays.stream(networks[direction].lag)
              .map(lag -> Math.max(-LONGEST, lag / step))
              .toArray();
      networks[direction] = networks[direction].withLags(lags);
      hasNegativeLag[direction] = Arrays.stream(lags).anyMatch(lag -> lag < 0);
    }
    release = new int[2][size];
    Arrays.setAll(release[Individual.FORWARD], task -> (int) steps(timing.earliestStart(task)));
    due = new int[deadlines ? size : 0];
    Arrays.setAll(due, task -> (int) Math.min(LONGEST, steps(timing.latestEnd(task))));
    anchored = deadlines || plan.problem.hasShifts();
    long serialLength = serialLength(timing, step);
    // Twice the makespan leaves room to judge the schedules that are worse.
    lastAnchor = (int) Math.max(1, Math.min(2 * steps(makespan), LONGEST - serialLength));
    calendars =
        plan.problem.hasShifts() ? new PackedCalendars(plan, demands, step, lastAnchor) : null;
    horizon = (int) (serialLength + (anchored ? lastAnchor : 0));
  }

  /** Whether a plan has no cycle, and sizes that can be packed. */
  static boolean suits(Timing timing, int step) {
    Plan plan = timing.plan;
    return plan.size <= MOST_TASKS
        && PackedDemands.words(plan.capacity) <= MOST_WORDS
        && !plan.forward.hasCycle()
        && serialLength(timing, step) < LONGEST;
  }

  /** The time that lies so many steps from the origin. */
  long time(int steps) {
    return origin + (long) steps * step;
  }

  private long steps(long time) {
    return (time - origin) / step;
  }

  /** The steps that the tasks take one at a time, after the last release and with no calendar. */
  private static long serialLength(Timing timing, int step) {
    Plan plan = timing.plan;
    long lastRelease = plan.problem.origin();
    long length = 0;
    for (int task = 0; task < plan.size; task++) {
      lastRelease = Math.max(lastRelease, timing.earliestStart(task));
      long lag = Math.max(longestLag(plan.forward, task), longestLag(plan.backward, task));
      length += Math.max(plan.duration[task], lag);
    }
    return (lastRelease - plan.problem.origin() + length) / step;
  }

  private static long longestLag(Network network, int task) {
    return Arrays.stream(network.lag, network.first[task], network.first[task + 1]).max().orElse(0);
  }
}
