package dev.vicinity.filters.internal;

/**
 * The use of a resource over time, starting at 0 everywhere. Each operation takes O(log s) on s
 * steps, whatever the lengths of time, and memory is O(s). A fit takes that for each gap that is
 * too short, at most. One thread writes; between writes, any thread may read.
 */
public final class Profile implements StepFunction {
  private Object root = ProfileLeaf.flat();
  private long peak;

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
    long reached = ProfileBranch.add(root, from, to, Long.MAX_VALUE, amount);
    Object balanced = ProfileBranch.balance(root);
    if (balanced != root) {
      root = balanced;
    }
    peak = ProfileBranch.peak(root);
    return reached;
  }

  @Override
  public long peak() {
    return peak;
  }

  @Override
  public long max(long from, long to) {
    return ProfileBranch.max(root, from, to);
  }

  @Override
  public long endOfLastAbove(long from, long to, long limit) {
    return isClear(from, to, limit)
        ? Long.MIN_VALUE
        : ProfileBranch.endOfLastAbove(root, from, to, Long.MAX_VALUE, limit);
  }

  @Override
  public long startOfFirstAbove(long from, long to, long limit) {
    return isClear(from, to, limit)
        ? Long.MAX_VALUE
        : ProfileBranch.startOfFirstAbove(root, from, to, limit);
  }

  @Override
  public long earliestFit(long from, long latest, long length, long limit) {
    return from > latest || peak <= limit || isClear(from, from + length, limit)
        ? from
        : ProfileBranch.earliestFit(root, from, latest, length, Long.MAX_VALUE, limit);
  }

  int leaves() {
    return ProfileBranch.leaves(root);
  }

  private boolean isClear(long from, long to, long limit) {
    return limit >= 0 && (from >= usedTo || to <= usedFrom);
  }
}
