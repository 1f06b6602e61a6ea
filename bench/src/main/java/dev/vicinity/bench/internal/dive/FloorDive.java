package dev.vicinity.bench.internal.dive;

import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * The floor: the narrow dive as a bare loop, with no model, graph, trail or checker. It takes a
 * feasible table in order of release, at times from 0 up, and cannot backtrack.
 *
 * <p>It makes the choices of full time-tabling with far less work. Past the frontier, the last
 * instant at which the tallest task does not fit, every task fits. A task that could run wholly
 * between the frontier and its own latest start has no compulsory part, and so is left alone until
 * its turn.
 */
public final class FloorDive {
  private final int capacity;
  private final int[] releases;
  private final int[] durations;
  private final int[] demands;
  private final int[] earliest;
  private final int[] latest;
  private final int[] load;

  /** The highest load on which every task fits. */
  private final int calm;

  private int frontier = -1;
  private boolean unsettled;

  private FloorDive(TaskTable table) {
    capacity = table.resources().get(0).capacity();
    releases = table.releases();
    durations = table.durations();
    demands = table.resources().get(0).demands();
    earliest = releases.clone();
    latest = table.deadlines().clone();
    int horizon = 0;
    int tallest = 0;
    for (int task = 0; task < latest.length; task++) {
      horizon = Math.max(horizon, latest[task]);
      tallest = Math.max(tallest, demands[task]);
      latest[task] -= durations[task];
    }
    load = new int[horizon];
    calm = capacity - tallest;
  }

  /** Serves a {@link DiveJvm}. */
  public static void main(String[] args) throws IOException {
    DiveServer.serve(settings -> diver());
  }

  /** Returns the way to start the floor in a child JVM. */
  public static Contender contender() {
    return new Contender("Floor", FloorDive.class.getName(), List.of());
  }

  /** Returns the floor as a diver, which throws where the dive would backtrack. */
  public static Diver diver() {
    return (table, cap) -> Optional.of(new Landing(new FloorDive(table).run(), 0));
  }

  private int[] run() {
    for (int task = 0; task < latest.length; task++) {
      raise(latest[task], earliest[task] + durations[task], demands[task]);
    }
    for (int task = 0; task < latest.length; task++) {
      while (unsettled) {
        settleFrom(task);
      }
      int start = firstFit(task);
      confine(task, start, start);
    }
    return earliest;
  }

  private void settleFrom(int next) {
    unsettled = false;
    for (int task = next; task < latest.length && releases[task] <= frontier; task++) {
      if (latest[task] - durations[task] <= frontier && earliest[task] < latest[task]) {
        int first = firstFit(task);
        int last = lastFit(task);
        if (first != earliest[task] || last != latest[task]) {
          confine(task, first, last);
        }
      }
    }
  }

  /** Looks at each placement from its end, so that a clash gives the longest jump. */
  private int firstFit(int task) {
    int duration = durations[task];
    int room = capacity - demands[task];
    int ownFrom = latest[task];
    int ownTo = earliest[task] + duration;
    int start = earliest[task];
    int seen = start;
    int end = Math.min(ownTo, frontier + 1);
    while (seen < end) {
      for (int time = end - 1; time >= seen; time--) {
        if (load[time] > room && (time < ownFrom || time >= ownTo)) {
          start = time + 1;
          break;
        }
      }
      seen = end;
      end = Math.min(start + duration, frontier + 1);
    }
    if (start > ownFrom) {
      throw new IllegalStateException("the floor cannot backtrack, at task " + (task + 1));
    }
    return start;
  }

  /** Some placement must be known to fit. */
  private int lastFit(int task) {
    int duration = durations[task];
    int room = capacity - demands[task];
    int ownTo = earliest[task] + duration;
    int start = latest[task];
    int time = start;
    while (time < start + duration && time <= frontier) {
      if (load[time] > room && (time < latest[task] || time >= ownTo)) {
        start = time - duration;
        time = start;
      } else {
        time++;
      }
    }
    return start;
  }

  private void confine(int task, int first, int last) {
    int ownFrom = latest[task];
    int ownTo = earliest[task] + durations[task];
    earliest[task] = first;
    latest[task] = last;
    if (ownFrom < ownTo) {
      raise(last, ownFrom, demands[task]);
    }
    raise(ownFrom < ownTo ? ownTo : last, first + durations[task], demands[task]);
  }

  private void raise(int from, int to, int demand) {
    int crowded = -1;
    for (int time = from; time < to; time++) {
      load[time] += demand;
      crowded = load[time] > calm ? time : crowded;
    }
    unsettled |= crowded >= 0;
    frontier = Math.max(frontier, crowded);
  }
}
