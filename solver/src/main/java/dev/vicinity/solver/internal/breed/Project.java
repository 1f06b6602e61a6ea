package dev.vicinity.solver.internal.breed;

import dev.vicinity.solver.internal.plan.Network;
import dev.vicinity.solver.internal.plan.Plan;
import java.util.Arrays;

/**
 * A plan without its deadlines, laid out for fast passes in either direction of time. Times count
 * grid steps from the origin. What is a release on one side is a wait after the end on the other,
 * so a schedule of either side is a solution.
 */
final class Project {
  static final int FORWARD = 0;
  static final int BACKWARD = 1;

  /** The most steps that a pass may span. */
  static final int LONGEST = Integer.MAX_VALUE - 1;

  private static final int MOST_TASKS = 1 << 17;
  private static final int MOST_WORDS = 8;

  final int size;
  final int[] duration;
  final Demands demands;

  /** By side, as are the releases. */
  final Arcs[] arcs;

  final int[][] release;

  /** No pass ends later. */
  final int horizon;

  private final int origin;
  private final int step;

  Project(Plan plan, int step) {
    this.step = step;
    size = plan.size;
    origin = plan.problem.origin();
    duration = Arrays.stream(plan.duration).map(length -> length / step).toArray();
    demands = new Demands(plan);
    arcs =
        new Arcs[] {
          new Arcs(plan.forward, plan.duration, step), new Arcs(plan.backward, plan.duration, step)
        };
    release = new int[2][size];
    Arrays.setAll(release[FORWARD], task -> (int) steps(plan.release(task)));
    horizon = (int) horizon(plan, step);
  }

  /** Whether a plan has no cycle, and sizes that this layout can hold. */
  static boolean suits(Plan plan, int step) {
    return plan.size > 1
        && !plan.problem.hasShifts()
        && plan.size <= MOST_TASKS
        && Demands.words(plan.capacity) <= MOST_WORDS
        && Arrays.stream(plan.forward.ascendingInDegrees()).sum() == plan.forward.head.length
        && horizon(plan, step) <= LONGEST;
  }

  /** The time that lies so many steps from the origin. */
  long time(int steps) {
    return origin + (long) steps * step;
  }

  /** How many steps from the origin a time lies. */
  long steps(long time) {
    return (time - origin) / step;
  }

  private static long horizon(Plan plan, int step) {
    long lastRelease = plan.problem.origin();
    long length = 0;
    for (int task = 0; task < plan.size; task++) {
      lastRelease = Math.max(lastRelease, plan.release(task));
      long lag = Math.max(longestLag(plan.forward, task), longestLag(plan.backward, task));
      length += Math.max(plan.duration[task], lag);
    }
    return (lastRelease - plan.problem.origin() + length) / step;
  }

  private static long longestLag(Network network, int task) {
    long longest = 0;
    for (int arc = network.first[task]; arc < network.first[task + 1]; arc++) {
      longest = Math.max(longest, network.lag[arc]);
    }
    return longest;
  }
}
