package dev.vicinity.solver.internal.improve.pack.strip;

/**
 * The unplaced boxes, and the choice of one for a gap, after Leung and Zhang's scoring. Best is a
 * box that spans the gap and is level with its higher wall, then with its lower wall, then any that
 * spans it, then a narrower one level with the higher wall, then any that fits. A tie goes to the
 * earliest in the sequence.
 */
final class Stock {
  /** Up to this many boxes, a scan beats the trees. Both make the same choice. */
  static final int SCAN_LIMIT = 256;

  private final Rectangles boxes;
  private final boolean scans;
  private final RankTree byWidth;
  private final RankTree byHeight;

  /** The sequence. A scan closes it up as boxes leave. */
  private final int[] queue;

  private int left;

  Stock(Rectangles boxes, boolean scans) {
    this.boxes = boxes;
    this.scans = scans;
    byWidth = new RankTree(boxes.byWidth);
    byHeight = new RankTree(boxes.byHeight);
    queue = new int[boxes.count];
  }

  void fill(int[] sequence) {
    left = boxes.count;
    System.arraycopy(sequence, 0, queue, 0, left);
    if (!scans) {
      byWidth.fill(sequence);
      byHeight.fill(sequence);
    }
  }

  int left() {
    return left;
  }

  /** The work of one choice, in sixteenths of a unit. */
  int price() {
    return scans ? 10 + left / 6 : 64;
  }

  /** Removes the best box for a gap between walls of these heights, or returns -1 if none fits. */
  int take(int gap, int higher, int lower) {
    int rank = scans ? scan(gap, higher, lower) : lookUp(gap, higher, lower);
    if (rank == RankTree.NONE) {
      return -1;
    }
    int box = queue[rank];
    left--;
    if (scans) {
      System.arraycopy(queue, rank + 1, queue, rank, left - rank);
    } else {
      byWidth.remove(box);
      byHeight.remove(box);
    }
    return box;
  }

  private int scan(int gap, int higher, int lower) {
    int[] widths = boxes.widths;
    int[] heights = boxes.heights;
    int rank = 0;
    while (rank < left && widths[queue[rank]] > gap) {
      rank++;
    }
    int chosen = rank < left ? rank : RankTree.NONE;
    int top = 0;
    for (; rank < left; rank++) {
      int width = widths[queue[rank]];
      int height = heights[queue[rank]];
      int score = 0;
      if (width == gap) {
        if (height == higher) {
          return rank;
        }
        score = height == lower ? 3 : 2;
      } else if (height == higher && width < gap) {
        score = 1;
      }
      if (score > top) {
        top = score;
        chosen = rank;
      }
    }
    return chosen;
  }

  private int lookUp(int gap, int higher, int lower) {
    int spanning = byWidth.earliest(gap, 1, Integer.MAX_VALUE);
    if (spanning == RankTree.NONE) {
      int level = byHeight.earliest(higher, 1, gap);
      return level != RankTree.NONE ? level : byWidth.earliestUpTo(gap);
    }
    int level = byWidth.earliest(gap, higher, higher);
    if (level == RankTree.NONE) {
      level = byWidth.earliest(gap, lower, lower);
    }
    return level != RankTree.NONE ? level : spanning;
  }
}
