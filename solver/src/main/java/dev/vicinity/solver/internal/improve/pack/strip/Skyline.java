package dev.vicinity.solver.internal.improve.pack.strip;

import dev.vicinity.solver.internal.improve.pack.Packing;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * Burke, Kendall and Whitwell's best fit: the lowest gap takes the box that {@link UnplacedBoxes}
 * chooses, against its higher wall, or is raised if none fits. A pass costs O(n log n), and can
 * pause.
 *
 * <p>A pass aims at a target height. The strip's sides count as walls up to it, and the pass is
 * judged by its overflow, the area of boxes above it.
 */
final class Skyline {
  private static final int SIDE = -1;

  private final Rectangles boxes;
  private final UnplacedBoxes unplaced;
  private final int[] xs;
  private final int[] ys;

  // The level segments of the skyline, linked from left to right. A box adds at most one, and
  // neighbours differ in level.
  private final int[] start;
  private final int[] span;
  private final int[] level;
  private final int[] before;
  private final int[] after;
  private int segments;

  /** Level and segment. An entry is stale once its segment has risen or has been merged away. */
  private final LongHeapPriorityQueue lowest = new LongHeapPriorityQueue();

  private int target;
  private int height;
  private long overflow;

  /** The area of all boxes and of the holes below the target, less the area below the target. */
  private long excessArea;

  Skyline(Rectangles boxes) {
    this.boxes = boxes;
    int n = boxes.count;
    unplaced = new UnplacedBoxes(boxes);
    xs = new int[n];
    ys = new int[n];
    start = new int[n + 1];
    span = new int[n + 1];
    level = new int[n + 1];
    before = new int[n + 1];
    after = new int[n + 1];
  }

  void begin(int[] sequence, int targetHeight) {
    unplaced.fill(sequence);
    target = targetHeight;
    height = boxes.tallest;
    overflow = 0;
    excessArea = boxes.area - (long) target * boxes.stripWidth;
    segments = 1;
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
      int segment = (int) entry;
      if (level[segment] == entry >> 32) {
        work += UnplacedBoxes.PRICE;
        fill(segment);
      }
    }
    return 1 + work / 16;
  }

  boolean isComplete() {
    return unplaced.left() == 0;
  }

  /** The overflow of a complete pass, and before that a lower bound on it. */
  long overflow() {
    return Math.max(overflow, excessArea);
  }

  int height() {
    return height;
  }

  Packing packing() {
    return boxes.packing(xs, ys, height);
  }

  private void fill(int segment) {
    int y = level[segment];
    int left = wall(before[segment], y);
    int right = wall(after[segment], y);
    int box = unplaced.take(span[segment], Math.max(left, right), Math.min(left, right));
    if (box < 0) {
      int rise =
          before[segment] == SIDE ? right : after[segment] == SIDE ? left : Math.min(left, right);
      excessArea += (long) span[segment] * Math.max(0, Math.min(rise, target - y));
      raise(segment, y + rise);
      return;
    }
    int width = boxes.widths[box];
    int top = y + boxes.heights[box];
    int covered = width == span[segment] ? segment : split(segment, width, left >= right);
    xs[box] = start[covered];
    ys[box] = y;
    height = Math.max(height, top);
    overflow += (long) width * Math.max(0, top - Math.max(y, target));
    raise(covered, top);
  }

  private int wall(int neighbour, int y) {
    return neighbour == SIDE ? Math.max(1, target - y) : level[neighbour] - y;
  }

  /** Cuts a new segment off one end. The rest stays in the queue. */
  private int split(int segment, int width, boolean atLeft) {
    int cut = segments++;
    span[cut] = width;
    span[segment] -= width;
    if (atLeft) {
      start[cut] = start[segment];
      start[segment] += width;
      join(before[segment], cut);
      join(cut, segment);
    } else {
      start[cut] = start[segment] + span[segment];
      join(cut, after[segment]);
      join(segment, cut);
    }
    lowest.enqueue((long) level[segment] << 32 | segment);
    return cut;
  }

  private void raise(int segment, int y) {
    level[segment] = y;
    if (after[segment] != SIDE && level[after[segment]] == y) {
      absorbNext(segment);
    }
    if (before[segment] != SIDE && level[before[segment]] == y) {
      absorbNext(before[segment]);
    } else {
      lowest.enqueue((long) y << 32 | segment);
    }
  }

  private void absorbNext(int segment) {
    int next = after[segment];
    span[segment] += span[next];
    level[next] = -1;
    join(segment, after[next]);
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
