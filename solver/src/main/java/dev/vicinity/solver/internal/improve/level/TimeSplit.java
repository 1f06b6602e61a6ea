package dev.vicinity.solver.internal.improve.level;

import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Cuts time into ranges of cells with about equally many overloads, at other places in each round.
 */
final class TimeSplit {
  /** The least distance between the first overloads of two ranges, in mean tasks. */
  private static final int APART = 16;

  private TimeSplit() {}

  /** At most so many searches, whose ranges cover all cells. They take over the overloads. */
  static List<BreakoutSearch> of(
      CellSchedule schedule, LongArrayList overloads, int most, SplittableRandom random) {
    overloads.unstableSort(null);
    int count = overloads.size();
    long apart = (long) APART * schedule.grid.meanLength;
    List<BreakoutSearch> searches = new ArrayList<>();
    int from = 0;
    int taken = 0;
    while (taken < count) {
      int left = most - searches.size();
      int next =
          left == 1 ? count : taken + (int) ((count - taken) * (0.5 + random.nextDouble()) / left);
      long least = Pair.first(overloads.getLong(taken)) + apart;
      while (next < count && Pair.first(overloads.getLong(next)) < least) {
        next++;
      }
      int to = schedule.grid.cells;
      if (next < count) {
        int below = Pair.first(overloads.getLong(next - 1));
        to = random.nextInt(below, Pair.first(overloads.getLong(next)) + 1);
        to = Math.max(to, Pair.first(overloads.getLong(taken)) + 1);
      }
      BreakoutSearch search =
          new BreakoutSearch(schedule, new TaskMoves(schedule, from, to), random.split());
      for (; taken < count && Pair.first(overloads.getLong(taken)) < to; taken++) {
        search.taskMoves.overloads.enqueue(overloads.getLong(taken));
      }
      searches.add(search);
      from = to;
    }
    overloads.clear();
    return searches;
  }
}
