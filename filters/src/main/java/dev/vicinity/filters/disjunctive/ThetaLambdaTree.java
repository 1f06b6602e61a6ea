package dev.vicinity.filters.disjunctive;

import static dev.vicinity.filters.disjunctive.Windows.NEVER;

/**
 * A shrinking set Θ of rows as in a {@link ThetaTree}, and a set Λ of grey rows. It also knows how
 * late Θ ends if the worst grey row joins it. From Vilím, Barták and Čepek, "Unary Resource
 * Constraint with Optional Activities" (2004).
 */
final class ThetaLambdaTree {
  private long[] total = new long[0];
  private long[] end = new long[0];
  private long[] greyTotal = new long[0];
  private long[] greyEnd = new long[0];
  private int firstLeaf;

  /** Puts the sure rows in Θ and the others in Λ. Linear. */
  void fill(Windows windows) {
    firstLeaf = ThetaTree.leavesFor(windows.size);
    if (total.length < 2 * firstLeaf) {
      total = new long[2 * firstLeaf];
      end = new long[2 * firstLeaf];
      greyTotal = new long[2 * firstLeaf];
      greyEnd = new long[2 * firstLeaf];
    }
    for (int row = 0; row < firstLeaf; row++) {
      int leaf = firstLeaf + row;
      boolean used = row < windows.size;
      boolean sure = used && windows.sure[row];
      greyTotal[leaf] = used ? windows.length[row] : 0;
      greyEnd[leaf] = used ? windows.earliestStart[row] + windows.length[row] : NEVER;
      total[leaf] = sure ? greyTotal[leaf] : 0;
      end[leaf] = sure ? greyEnd[leaf] : NEVER;
    }
    for (int node = firstLeaf - 1; node > 0; node--) {
      join(node);
    }
  }

  long end() {
    return end[1];
  }

  long greyEnd() {
    return greyEnd[1];
  }

  /** Moves a row from Θ to Λ. */
  void makeGrey(int row) {
    int leaf = firstLeaf + row;
    total[leaf] = 0;
    end[leaf] = NEVER;
    joinAbove(leaf);
  }

  /** Takes out of Λ the row behind {@link #greyEnd}, which must be later than {@link #end}. */
  int removeWorstGrey() {
    int node = 1;
    boolean byTotal = false;
    while (node < firstLeaf) {
      int left = 2 * node;
      int right = left + 1;
      if (byTotal) {
        node = greyTotal[node] == greyTotal[left] + total[right] ? left : right;
      } else if (greyEnd[node] == greyEnd[left] + total[right]) {
        node = left;
      } else {
        byTotal = greyEnd[node] != greyEnd[right];
        node = right;
      }
    }
    greyTotal[node] = 0;
    greyEnd[node] = NEVER;
    joinAbove(node);
    return node - firstLeaf;
  }

  private void joinAbove(int leaf) {
    for (int node = leaf >> 1; node > 0; node >>= 1) {
      join(node);
    }
  }

  private void join(int node) {
    int left = 2 * node;
    int right = left + 1;
    long leftTotal = total[left];
    long rightTotal = total[right];
    long leftEnd = end[left];
    long rightGreyTotal = greyTotal[right];
    total[node] = leftTotal + rightTotal;
    end[node] = Math.max(leftEnd + rightTotal, end[right]);
    greyTotal[node] = Math.max(greyTotal[left] + rightTotal, leftTotal + rightGreyTotal);
    greyEnd[node] =
        Math.max(greyEnd[right], Math.max(leftEnd + rightGreyTotal, greyEnd[left] + rightTotal));
  }
}
