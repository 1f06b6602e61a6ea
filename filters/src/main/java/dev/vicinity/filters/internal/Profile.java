package dev.vicinity.filters.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * The use of a resource over time, starting at 0 everywhere. Each operation takes O(log s) on s
 * steps, whatever the lengths of time. One thread writes; between writes, any thread may read.
 */
public final class Profile implements StepFunction {
  /** Leaves never merge, so the tree is rebuilt when they average fewer steps than this at best. */
  private static final int STEPS_PER_LEAF = 8;

  private ProfileNode root = emptyRoot();
  private long peak;
  private int leaves = 1;
  private int steps;
  private int mostSteps;

  // Nothing was ever added outside these times, which spares most queries of a wide window.
  private long usedFrom = Long.MAX_VALUE;
  private long usedTo = Long.MIN_VALUE;

  /**
   * Adds an amount, which may be negative, to a range, which may be empty.
   *
   * @return the greatest height in the range afterwards, or 0 if nothing changed
   */
  public long add(long from, long to, long amount) {
    if (from >= to || amount == 0) {
      return 0;
    }
    usedFrom = Math.min(usedFrom, from);
    usedTo = Math.max(usedTo, to);
    long reached = root.add(from, to, Long.MAX_VALUE, amount, this);
    if (root.size > ProfileNode.CAPACITY) {
      root = ProfileNode.Branch.over(root, this);
    }
    if (amount > 0) {
      peak = Math.max(peak, reached);
    } else if (reached - amount == peak) {
      peak = root.peak();
    }
    if (leaves > STEPS_PER_LEAF + mostSteps / STEPS_PER_LEAF) {
      rebuild();
    }
    return reached;
  }

  @Override
  public long peak() {
    return peak;
  }

  @Override
  public long max(long from, long to) {
    return root.max(from, to);
  }

  @Override
  public long endOfLastAbove(long from, long to, long limit) {
    return isClear(from, to, limit)
        ? Long.MIN_VALUE
        : root.endOfLastAbove(from, to, Long.MAX_VALUE, limit);
  }

  @Override
  public long startOfFirstAbove(long from, long to, long limit) {
    return isClear(from, to, limit) ? Long.MAX_VALUE : root.startOfFirstAbove(from, to, limit);
  }

  /** Counts steps other than the first of each leaf, which may be redundant. */
  void countSteps(int change) {
    steps += change;
    mostSteps = Math.max(mostSteps, steps);
  }

  void countLeaf() {
    leaves++;
    steps--;
  }

  int leaves() {
    return leaves;
  }

  private boolean isClear(long from, long to, long limit) {
    return limit >= 0 && (from >= usedTo || to <= usedFrom);
  }

  private void rebuild() {
    LongArrayList old = new LongArrayList();
    root.list(0, old);
    root = emptyRoot();
    peak = 0;
    leaves = 1;
    steps = 0;
    for (int i = 2; i + 2 < old.size(); i += 2) {
      add(old.getLong(i), old.getLong(i + 2), old.getLong(i + 1));
    }
  }

  private static ProfileNode emptyRoot() {
    ProfileNode leaf = new ProfileNode.Leaf();
    leaf.keys[0] = Long.MIN_VALUE;
    leaf.size = 1;
    return leaf;
  }
}
