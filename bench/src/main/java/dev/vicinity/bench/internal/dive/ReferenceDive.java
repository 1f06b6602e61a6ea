package dev.vicinity.bench.internal.dive;

import dev.vicinity.formats.internal.table.TaskTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;

/**
 * The dive without backtracking, by time-tabling on a load for each instant. It shares no code with
 * any contender. The tasks must be in order of release, at times from 0 up.
 */
final class ReferenceDive {
  private final int capacity;
  private final int[] releases;
  private final int[] durations;
  private final int[] demands;
  private final int[] earliest;
  private final int[] latest;
  private final int[] load;
  private final int tallest;
  private final IntArrayList pending = new IntArrayList();
  private final boolean[] isPending;

  /** The tasks before this one are fixed. */
  private int next;

  ReferenceDive(TaskTable table, int capacity) {
    this.capacity = capacity;
    releases = table.releases();
    durations = table.durations();
    demands = table.resources().get(0).demands();
    earliest = releases.clone();
    latest = new int[table.size()];
    for (int task = 0; task < latest.length; task++) {
      latest[task] = table.deadlines()[task] - durations[task];
    }
    load = new int[Arrays.stream(table.deadlines()).max().orElse(0)];
    tallest = Arrays.stream(demands).max().orElse(0);
    isPending = new boolean[latest.length];
  }

  /** Returns the starts, or empty at the first failure. */
  Optional<int[]> run() {
    boolean alive = tallest <= capacity;
    for (int task = 0; alive && task < latest.length; task++) {
      alive = occupy(task, latest[task], earliest[task] + durations[task]);
    }
    for (; alive && next < latest.length; next++) {
      alive = settle() && narrow(next, earliest[next], earliest[next]);
    }
    return alive ? Optional.of(earliest) : Optional.empty();
  }

  private boolean settle() {
    while (!pending.isEmpty()) {
      int task = pending.popInt();
      isPending[task] = false;
      int first = earliest[task];
      int last = latest[task];
      while (first <= last && !fits(task, first)) {
        first++;
      }
      while (first < last && !fits(task, last)) {
        last--;
      }
      if (first > last || !narrow(task, first, last)) {
        return false;
      }
    }
    return true;
  }

  private boolean fits(int task, int start) {
    for (int time = start; time < start + durations[task]; time++) {
      boolean counted = time >= latest[task] && time < earliest[task] + durations[task];
      if (!counted && load[time] + demands[task] > capacity) {
        return false;
      }
    }
    return true;
  }

  /** Shrinks a task's range of starts, and adds what its compulsory part gains to the load. */
  private boolean narrow(int task, int first, int last) {
    int oldFrom = latest[task];
    int oldTo = earliest[task] + durations[task];
    int to = first + durations[task];
    earliest[task] = first;
    latest[task] = last;
    return oldFrom < oldTo
        ? occupy(task, last, oldFrom) && occupy(task, oldTo, to)
        : occupy(task, last, to);
  }

  private boolean occupy(int task, int from, int to) {
    int peak = 0;
    for (int time = from; time < to; time++) {
      load[time] += demands[task];
      peak = Math.max(peak, load[time]);
    }
    if (peak + tallest > capacity) {
      wake(from, to);
    }
    return peak <= capacity;
  }

  /** Queues the open tasks whose earliest or latest placement meets a stretch of time. */
  private void wake(int from, int to) {
    for (int other = next; other < releases.length && releases[other] < to; other++) {
      boolean meets =
          (earliest[other] < to && earliest[other] + durations[other] > from)
              || (latest[other] < to && latest[other] + durations[other] > from);
      if (meets && !isPending[other] && earliest[other] < latest[other]) {
        isPending[other] = true;
        pending.add(other);
      }
    }
  }
}
