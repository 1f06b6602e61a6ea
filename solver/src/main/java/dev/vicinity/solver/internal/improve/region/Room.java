package dev.vicinity.solver.internal.improve.region;

import dev.vicinity.graph.internal.KeySort;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** What one resource has left, over a region's span, for the tasks of a {@link RegionProblem}. */
final class Room {
  /** Hears of a stretch [from, to) in which the load is too high by some amount. */
  interface Overloads {
    void add(int from, int to, long amount);
  }

  /** The uses by the problem's tasks: each task's place there, and its height. */
  final IntArrayList places = new IntArrayList();

  final IntArrayList heights = new IntArrayList();

  private final Region region;

  /** The other tasks' starts and ends, as pairs of a time and a change of load. */
  private final LongArrayList held = new LongArrayList();

  /** When each step begins, and then the region's end. */
  private final IntArrayList times = new IntArrayList();

  /** The room in each step, which is negative where the other tasks alone are too many. */
  private final LongArrayList levels = new LongArrayList();

  Room(Region region) {
    this.region = region;
  }

  /** Adds a use by a task that is not in the problem. */
  void hold(int start, int end, int height) {
    held.add(Pair.of(start, height));
    held.add(Pair.of(end, -height));
  }

  /** Finds the steps, given where the problem's tasks are now. Returns how many there are. */
  int measure(Calendar calendar, int[] starts, int[] durations) {
    long[] others = held.toLongArray();
    KeySort.sort(others, 0, others.length);
    long[] own = changes(starts, durations);
    Spot spot = region.spot();
    long othersLoad = 0;
    long ownLoad = 0;
    int step = calendar.stepAt(region.from());
    for (int time = region.from(), h = 0, k = 0; time < region.to(); ) {
      for (; timeOf(others, h) <= time; h++) {
        othersLoad += Pair.second(others[h]);
      }
      for (; timeOf(own, k) <= time; k++) {
        ownLoad += Pair.second(own[k]);
      }
      step += calendar.to(step) == time ? 1 : 0;
      long level = calendar.level(step) - othersLoad;
      if (time < spot.from() || time >= spot.to()) {
        level = Math.max(level, ownLoad);
      }
      if (levels.isEmpty() || levels.topLong() != level) {
        times.add(time);
        levels.add(level);
      }
      int border = time < spot.from() ? spot.from() : time < spot.to() ? spot.to() : region.to();
      time =
          Math.min(
              Math.min(timeOf(others, h), timeOf(own, k)), Math.min(border, calendar.to(step)));
    }
    times.add(region.to());
    return levels.size();
  }

  /** Whether the other tasks alone overload the spot. */
  boolean isOverdrawn() {
    return levels.longStream().anyMatch(level -> level < 0);
  }

  /** Gives the stretches in which the problem's tasks do not fit if they have these starts. */
  void findOverloads(int[] starts, int[] durations, Overloads overloads) {
    long[] own = changes(starts, durations);
    long load = 0;
    for (int time = region.from(), step = 0, k = 0; time < region.to(); ) {
      for (; timeOf(own, k) <= time; k++) {
        load += Pair.second(own[k]);
      }
      step += times.getInt(step + 1) == time ? 1 : 0;
      int next = Math.min(timeOf(own, k), times.getInt(step + 1));
      if (load > levels.getLong(step)) {
        overloads.add(time, next, load - levels.getLong(step));
      }
      time = next;
    }
  }

  /** Adds it as a resource with a calendar. Outside the span it has at least a given capacity. */
  void addTo(Columns columns, int capacity) {
    int highest = clamp(Math.max(capacity, levels.longStream().max().orElseThrow()));
    int resource = columns.addResource("", highest);
    for (int k = 0; k < places.size(); k++) {
      columns.addUse(places.getInt(k), resource, heights.getInt(k));
    }
    for (int step = 0; step < levels.size(); step++) {
      int level = clamp(levels.getLong(step));
      int to = Math.min(times.getInt(step + 1), Problem.LIMIT);
      if (level < highest && times.getInt(step) < to) {
        columns.addShift(resource, times.getInt(step), to, level);
      }
    }
  }

  private static int clamp(long level) {
    return (int) Math.max(0, Math.min(level, Problem.LIMIT));
  }

  private long[] changes(int[] starts, int[] durations) {
    long[] changes = new long[2 * places.size()];
    for (int k = 0; k < places.size(); k++) {
      int place = places.getInt(k);
      changes[2 * k] = Pair.of(starts[place], heights.getInt(k));
      changes[2 * k + 1] = Pair.of(starts[place] + durations[place], -heights.getInt(k));
    }
    KeySort.sort(changes, 0, changes.length);
    return changes;
  }

  private int timeOf(long[] changes, int next) {
    return next < changes.length ? Pair.first(changes[next]) : region.to();
  }
}
