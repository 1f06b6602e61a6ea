package dev.vicinity.solver.internal.improve.pack.strip;

/**
 * The unplaced boxes, and the choice of one for a gap, after Leung and Zhang's scoring. Best is a
 * box that spans the gap and is level with its higher wall, then with its lower wall, then any that
 * spans it, then a narrower one level with the higher wall, then any that fits. A tie goes to the
 * earliest in the sequence.
 */
final class UnplacedBoxes {
  /** The work of one choice, in sixteenths of a unit. */
  static final int PRICE = 64;

  private final RankTree byWidth;
  private final RankTree byHeight;

  private final int[] sequence;

  private int left;

  UnplacedBoxes(Rectangles boxes) {
    byWidth = new RankTree(boxes.byWidth);
    byHeight = new RankTree(boxes.byHeight);
    sequence = new int[boxes.count];
  }

  void fill(int[] order) {
    left = sequence.length;
    System.arraycopy(order, 0, sequence, 0, left);
    byWidth.fill(sequence);
    byHeight.fill(sequence);
  }

  int left() {
    return left;
  }

  /** Removes the best box for a gap between walls of these heights, or returns -1 if none fits. */
  int take(int gap, int higher, int lower) {
    int rank = lookUp(gap, higher, lower);
    if (rank == RankTree.NONE) {
      return -1;
    }
    int box = sequence[rank];
    left--;
    byWidth.remove(box);
    byHeight.remove(box);
    return box;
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
