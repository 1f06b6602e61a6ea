package dev.vicinity.solver.internal.live;

import dev.vicinity.solver.internal.live.RegionBounds.Arc;
import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides a small subproblem whose times are too fine for a search on 32-bit bounds, by branching
 * on the order of tasks. If some tasks overload a step at their earliest starts, then two of them
 * must run one after the other, or one must start after the step. The cost does not depend on the
 * unit of time, nor on the signs of the lags.
 */
final class OrderSearch {
  static final int MOST_TASKS = 16;

  /** Enough to order every pair, and few enough for a thread's stack. */
  private static final int MOST_LEVELS = MOST_TASKS * MOST_TASKS;

  /** Tasks that overload a step together, and its end. */
  private record Clash(IntArrayList tasks, long until) {}

  private final RegionProblem problem;
  private final List<Zone> zones;
  private final List<FreeCapacity> free;
  private final Work work;

  /** The number that stands for the time {@link #origin}, after those of the tasks. */
  private final int zero;

  private long origin = Long.MAX_VALUE;

  /** Whether a branch was left out, so that a failure proves nothing. */
  private boolean tooDeep;

  OrderSearch(Timetable timetable, RegionProblem problem, List<Zone> zones, Work work) {
    this.problem = problem;
    this.zones = zones;
    this.work = work;
    zero = problem.size;
    free =
        zones.stream()
            .map(z -> new FreeCapacity(timetable, z, problem.relaxed, work).sum())
            .toList();
  }

  Verdict solve() {
    long end = Long.MIN_VALUE;
    for (int task = 0; task < zero; task++) {
      origin = Math.min(origin, problem.earliest[task]);
      end = Math.max(end, problem.latest[task] + problem.durations[task]);
    }
    // Within this span, no sum of three distances overflows.
    if (work.isSpent() || end - origin > Limits.TIME) {
      return Verdict.UNDECIDED;
    }
    // The least time from each start to each other one.
    long[][] distances = new long[zero + 1][zero + 1];
    for (int from = 0; from <= zero; from++) {
      for (int to = 0; to <= zero; to++) {
        long last = from == zero ? origin : problem.latest[from];
        distances[from][to] = from == to ? 0 : (to == zero ? origin : problem.earliest[to]) - last;
      }
    }
    for (Arc arc : problem.arcs) {
      if (!require(distances, arc.first(), arc.second(), arc.offset())) {
        return Verdict.REFUTED;
      }
    }
    if (search(distances, 0)) {
      return Verdict.SOLVED;
    }
    return work.isSpent() || tooDeep ? Verdict.UNDECIDED : Verdict.REFUTED;
  }

  /**
   * Each branch that fails is ruled out for those that follow. The last needs no level of its own,
   * so a task can wait through any number of steps.
   */
  private boolean search(long[][] distances, int depth) {
    while (true) {
      for (int task = 0; task < zero; task++) {
        problem.starts[task] = origin + distances[zero][task];
      }
      Clash clash = firstClash();
      if (clash == null) {
        return true;
      }
      int size = clash.tasks.size();
      for (int left = size * size - 1, branch = 0; left >= 0; left--, branch++) {
        int first = clash.tasks.getInt(branch / size);
        int to = clash.tasks.getInt(branch % size);
        // In place of a pair of one task, that task waits for the step to end.
        int from = first == to ? zero : first;
        long gap = first == to ? clash.until - origin : problem.durations[first];
        if (left > 0 && tries(distances, from, to, gap, depth + 1)) {
          return true;
        }
        boolean goesOn =
            left > 0
                ? require(distances, to, from, 1 - gap)
                : require(distances, from, to, gap) && work.spend(1 + zero / 2);
        if (!goesOn || work.isSpent()) {
          return false;
        }
      }
    }
  }

  private boolean tries(long[][] distances, int from, int to, long gap, int depth) {
    if (gap > -distances[to][from] || !work.spend(1 + zero / 2)) {
      return false;
    }
    if (depth > MOST_LEVELS) {
      tooDeep = true;
      return false;
    }
    long[][] copy = new long[distances.length][];
    Arrays.setAll(copy, row -> distances[row].clone());
    return require(copy, from, to, gap) && search(copy, depth);
  }

  private static boolean require(long[][] distances, int from, int to, long gap) {
    if (gap > -distances[to][from]) {
      return false;
    }
    for (int i = 0; i < distances.length && gap > -Limits.TIME; i++) {
      for (int j = 0; j < distances.length; j++) {
        distances[i][j] = Math.max(distances[i][j], distances[i][from] + gap + distances[to][j]);
      }
    }
    return true;
  }

  /** An overload begins where a task or a step does. */
  private @Nullable Clash firstClash() {
    Clash first = null;
    long firstTime = Long.MAX_VALUE;
    long passed = 0;
    for (int z = 0; z < zones.size(); z++) {
      Zone zone = zones.get(z);
      FreeCapacity steps = free.get(z);
      for (int k = 0; k < zone.members.size(); k++) {
        int task = zone.members.getInt(k);
        long time = Math.max(zone.from, problem.starts[task]);
        long end = Math.min(zone.to, problem.starts[task] + problem.durations[task]);
        for (int step = steps.stepAt(time); time < Math.min(end, firstTime); ) {
          IntArrayList tasks = overloading(zone, time, steps.levels.getLong(step));
          long until = steps.times.getLong(++step);
          if (!tasks.isEmpty()) {
            first = new Clash(tasks, until);
            firstTime = time;
          }
          time = until;
          passed++;
        }
      }
    }
    work.spend(passed / Timetable.PASSED_PER_UNIT);
    return first;
  }

  /** Tasks that run at a time and need more than a level, none of them spare, or else none. */
  private IntArrayList overloading(Zone zone, long time, long level) {
    long excess = -level;
    for (int k = 0; k < zone.members.size(); k++) {
      excess += runs(zone.members.getInt(k), time) ? zone.demands.getInt(k) : 0;
    }
    IntArrayList tasks = new IntArrayList();
    for (int k = 0; k < zone.members.size() && excess > 0; k++) {
      if (runs(zone.members.getInt(k), time)) {
        if (zone.demands.getInt(k) < excess) {
          excess -= zone.demands.getInt(k);
        } else {
          tasks.add(zone.members.getInt(k));
        }
      }
    }
    return tasks;
  }

  private boolean runs(int task, long time) {
    return problem.starts[task] <= time && time < problem.starts[task] + problem.durations[task];
  }
}
