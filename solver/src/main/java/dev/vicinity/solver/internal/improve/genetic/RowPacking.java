package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.schedule.Plan;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Packs free tasks of one resource into a given length of time. Tasks of one height, end to end,
 * fill a rectangle's length as nearly as they can; the rectangles above and after that row are then
 * filled the same way. Tall and long tasks go first, which leaves the small ones for the corners.
 */
final class RowPacking {
  /** Each task's start after the common release, once a packing has left nothing over. */
  final int[] start;

  /** How many rows the last packing laid. */
  int rows;

  private final Plan plan;
  private final Budget budget;

  /** The distinct heights, ascending. */
  private final int[] heights;

  /** By height: pairs of a duration and a task, ascending. */
  private final long[][] stock;

  /** The same for the tasks not yet placed, which are a prefix of {@link #count} of each. */
  private final long[][] left;

  private final int[] count;

  /** Triples of a start, a length and a height. */
  private final IntArrayList rectangles = new IntArrayList();

  RowPacking(Plan plan, Budget budget) {
    this.plan = plan;
    this.budget = budget;
    budget.spend(2L * plan.size);
    start = new int[plan.size];
    heights = Arrays.stream(plan.useHeight).distinct().sorted().mapToInt(h -> (int) h).toArray();
    int[] kind = new int[plan.useTask.length];
    Arrays.setAll(kind, use -> Arrays.binarySearch(heights, (int) plan.useHeight[use]));
    Groups kinds = new Groups(kind, heights.length);
    stock = new long[heights.length][];
    left = new long[heights.length][];
    count = new int[heights.length];
    for (int k = 0; k < heights.length; k++) {
      stock[k] =
          Arrays.stream(kinds.members, kinds.first[k], kinds.first[k + 1])
              .mapToLong(use -> Pair.of(plan.duration[plan.useTask[use]], plan.useTask[use]))
              .sorted()
              .toArray();
    }
  }

  /**
   * Returns the energy of the tasks that found no place.
   *
   * @param skips for each row in turn, how many of the best heights to pass over
   */
  long pack(int length, IntUnaryOperator skips) {
    Arrays.setAll(left, k -> stock[k].clone());
    Arrays.setAll(count, k -> stock[k].length);
    rows = 0;
    push(0, length, plan.capacity[0]);
    while (!rectangles.isEmpty()) {
      int height = rectangles.popInt();
      int room = rectangles.popInt();
      int from = rectangles.popInt();
      int kind = choose(room, height, skips.applyAsInt(rows));
      budget.spend(2 + heights.length / 16 + (kind < 0 ? 0 : count[kind] / 8));
      if (kind >= 0) {
        rows++;
        int laid = lay(kind, from, room);
        push(from + laid, room - laid, height);
        push(from, laid, height - heights[kind]);
      }
    }
    long over = 0;
    for (int kind = 0; kind < heights.length; kind++) {
      for (int k = 0; k < count[kind]; k++) {
        over += (long) heights[kind] * Pair.first(left[kind][k]);
      }
    }
    return over;
  }

  private void push(int from, int length, int height) {
    if (length > 0 && height > 0) {
      rectangles.add(from);
      rectangles.add(length);
      rectangles.add(height);
    }
  }

  /** The tallest height that leaves a gap which others can fill, or else the tallest, or -1. */
  private int choose(int room, int height, int skips) {
    int tallest = -1;
    int chosen = -1;
    int passed = 0;
    for (int kind = heights.length - 1; kind >= 0 && passed <= skips; kind--) {
      int gap = height - heights[kind];
      if (gap >= 0 && offers(kind, room)) {
        tallest = Math.max(tallest, kind);
        if (gap == 0 || gap > heights[tallest] || offers(Arrays.binarySearch(heights, gap), room)) {
          chosen = kind;
          passed++;
        }
      }
    }
    return chosen < 0 ? tallest : chosen;
  }

  private boolean offers(int kind, int room) {
    return kind >= 0 && count[kind] > 0 && Pair.first(left[kind][0]) <= room;
  }

  /** Lays the longest tasks, and then the one or two that best close the row. */
  private int lay(int kind, int from, int room) {
    long[] tasks = left[kind];
    int laid = 0;
    while (offers(kind, room - laid)) {
      int rest = room - laid;
      int high = count[kind] - 1;
      while (Pair.first(tasks[high]) > rest) {
        high--;
      }
      boolean closing = high > 0 && Pair.first(tasks[high]) > rest / 2 - Pair.first(tasks[0]);
      laid += take(kind, closing ? closer(tasks, high, rest) : high, from + laid);
    }
    return laid;
  }

  /** The longer of the one or two tasks, up to a position, that come nearest to a length. */
  private static int closer(long[] tasks, int last, int length) {
    int best = last;
    long most = Pair.first(tasks[last]);
    for (int low = 0, high = last; low < high && most < length; ) {
      long sum = (long) Pair.first(tasks[low]) + Pair.first(tasks[high]);
      if (sum > length) {
        high--;
      } else {
        best = sum > most ? high : best;
        most = Math.max(most, sum);
        low++;
      }
    }
    return best;
  }

  private int take(int kind, int position, int time) {
    long task = left[kind][position];
    System.arraycopy(left[kind], position + 1, left[kind], position, --count[kind] - position);
    start[Pair.second(task)] = time;
    return Pair.first(task);
  }
}
