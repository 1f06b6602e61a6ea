package dev.vicinity.solver.internal.improve.pack.strip;

/** Finds the earliest unplaced box of a sequence within a range of sizes, in O(log n). */
final class RankTree {
  static final int NONE = Integer.MAX_VALUE;

  private final SizeOrder order;
  private final int leaves;
  private final int[] least;

  RankTree(SizeOrder order) {
    this.order = order;
    this.leaves = order.boxes.length;
    this.least = new int[2 * leaves];
  }

  void fill(int[] sequence) {
    for (int rank = 0; rank < leaves; rank++) {
      least[leaves + order.places[sequence[rank]]] = rank;
    }
    for (int node = leaves - 1; node > 0; node--) {
      least[node] = Math.min(least[2 * node], least[2 * node + 1]);
    }
  }

  void remove(int box) {
    int node = leaves + order.places[box];
    int rank = least[node];
    least[node] = NONE;
    for (node /= 2; node > 0 && least[node] == rank; node /= 2) {
      least[node] = Math.min(least[2 * node], least[2 * node + 1]);
    }
  }

  /** The least rank among boxes with this major side, and a minor side in a range from 1 up. */
  int earliest(int major, int fromMinor, int toMinor) {
    return between(order.upTo(major, fromMinor - 1), order.upTo(major, toMinor));
  }

  /** The least rank among boxes whose major side is at most this. */
  int earliestUpTo(int major) {
    return between(0, order.upTo(major, Integer.MAX_VALUE));
  }

  private int between(int from, int to) {
    int rank = NONE;
    for (int low = from + leaves, high = to + leaves; low < high; low /= 2, high /= 2) {
      if ((low & 1) != 0) {
        rank = Math.min(rank, least[low++]);
      }
      if ((high & 1) != 0) {
        rank = Math.min(rank, least[--high]);
      }
    }
    return rank;
  }
}
