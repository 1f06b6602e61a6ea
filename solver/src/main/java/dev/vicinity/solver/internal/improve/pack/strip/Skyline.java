package dev.vicinity.solver.internal.improve.pack.strip;

import dev.vicinity.solver.internal.improve.pack.Packing;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * Burke, Kendall and Whitwell's best fit: the lowest gap takes the box that {@link Stock} chooses,
 * against its higher wall, or is raised if none fits. A pass costs O(n log n), and can pause.
 *
 * <p>A pass aims at a target height. The strip's sides count as walls up to it, and the pass is
 * judged by its overflow, the area of boxes above it.
 */
final class Skyline {
  private static final int SIDE = -1;

  private final Rectangles boxes;
  private final Stock stock;
  private final int[] xs;
  private final int[] ys;

  // Ledges, linked from left to right. A box adds at most one, and neighbours differ in level.
  private final int[] start;
  private final int[] span;
  private final int[] level;
  private final int[] before;
  private final int[] after;
  private int ledges;

  /** Level and ledge. An entry is stale once its ledge has risen or has been merged away. */
  private final LongHeapPriorityQueue lowest = new LongHeapPriorityQueue();

  private int target;
  private int height;
  private long overflow;

  /** The area of all boxes and of the holes below the target, less the area below the target. */
  private long crowding;

  Skyline(Rectangles boxes) {
    this.boxes = boxes;
    int n = boxes.count;
    stock = new Stock(boxes, n <= Stock.SCAN_LIMIT);
    xs = new int[n];
    ys = new int[n];
    start = new int[n + 1];
    span = new int[n + 1];
    level = new int[n + 1];
    before = new int[n + 1];
    after = new int[n + 1];
  }

  void begin(int[] sequence, int targetHeight) {
    stock.fill(sequence);
    target = targetHeight;
    height = boxes.tallest;
    overflow = 0;
    crowding = boxes.area - (long) target * boxes.stripWidth;
    ledges = 1;
    start[0] = 0;
    span[0] = boxes.stripWidth;
    level[0] = 0;
    before[0] = SIDE;
    after[0] = SIDE;
    lowest.clear();
    lowest.enqueue(0);
  }

  /** Takes a batch of steps, stopping if the overflow must pass a limit. Returns the work done. */
  long run(long limit) {
    long work = 0;
    while (work < 16_384 && !isComplete() && overflow() <= limit) {
      long entry = lowest.dequeueLong();
      int ledge = (int) entry;
      if (level[ledge] == entry >> 32) {
        work += stock.price();
        fill(ledge);
      }
    }
    return 1 + work / 16;
  }

  boolean isComplete() {
    return stock.left() == 0;
  }

  /** The overflow of a complete pass, and before that a lower bound on it. */
  long overflow() {
    return Math.max(overflow, crowding);
  }

  int height() {
    return height;
  }

  Packing packing() {
    return boxes.packing(xs, ys, height);
  }

  private void fill(int ledge) {
    int y = level[ledge];
    int left = wall(before[ledge], y);
    int right = wall(after[ledge], y);
    int box = stock.take(span[ledge], Math.max(left, right), Math.min(left, right));
    if (box < 0) {
      int rise =
          before[ledge] == SIDE ? right : after[ledge] == SIDE ? left : Math.min(left, right);
      crowding += (long) span[ledge] * Math.max(0, Math.min(rise, target - y));
      raise(ledge, y + rise);
      return;
    }
    int width = boxes.widths[box];
    int top = y + boxes.heights[box];
    int covered = width == span[ledge] ? ledge : split(ledge, width, left >= right);
    xs[box] = start[covered];
    ys[box] = y;
    height = Math.max(height, top);
    overflow += (long) width * Math.max(0, top - Math.max(y, target));
    raise(covered, top);
  }

  private int wall(int neighbour, int y) {
    return neighbour == SIDE ? Math.max(1, target - y) : level[neighbour] - y;
  }

  /** Cuts a new ledge off one end. The rest stays in the queue. */
  private int split(int ledge, int width, boolean atLeft) {
    int cut = ledges++;
    span[cut] = width;
    span[ledge] -= width;
    if (atLeft) {
      start[cut] = start[ledge];
      start[ledge] += width;
      join(before[ledge], cut);
      join(cut, ledge);
    } else {
      start[cut] = start[ledge] + span[ledge];
      join(cut, after[ledge]);
      join(ledge, cut);
    }
    lowest.enqueue((long) level[ledge] << 32 | ledge);
    return cut;
  }

  private void raise(int ledge, int y) {
    level[ledge] = y;
    if (after[ledge] != SIDE && level[after[ledge]] == y) {
      absorbNext(ledge);
    }
    if (before[ledge] != SIDE && level[before[ledge]] == y) {
      absorbNext(before[ledge]);
    } else {
      lowest.enqueue((long) y << 32 | ledge);
    }
  }

  private void absorbNext(int ledge) {
    int next = after[ledge];
    span[ledge] += span[next];
    level[next] = -1;
    join(ledge, after[next]);
  }

  private void join(int left, int right) {
    if (left != SIDE) {
      after[left] = right;
    }
    if (right != SIDE) {
      before[right] = left;
    }
  }
}
