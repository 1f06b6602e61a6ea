package dev.vicinity.filters.internal;

import dev.vicinity.engine.Trail;

/**
 * A step function that starts at 0 everywhere, and that only a pop may lower. Time is cut into
 * slabs, which different threads may raise at once. Between writes, any thread may read.
 */
public abstract class Load implements StepFunction, Trail.Undo {
  private final long origin;
  private final Trail trail;
  private final int handle;
  private long peak;

  Load(long origin, Trail trail) {
    this.origin = origin;
    this.trail = trail;
    handle = trail.register(this);
  }

  /**
   * Adds an amount, which may be negative, to a range, which may be empty.
   *
   * @return the greatest height in the range afterwards, or 0 if nothing changed
   */
  public final long add(long from, long to, long amount) {
    if (from >= to || amount == 0) {
      return 0;
    }
    long reached = addAside(from, to, amount);
    if (amount > 0) {
      reach(reached);
    }
    return reached;
  }

  /** Adds to a range that is not empty, but leaves the peak to {@link #reach}. */
  public abstract long addAside(long from, long to, long amount);

  /** The base-2 logarithm of a slab's width, given the one that the caller would like. */
  public abstract int slabBits(int preferred);

  /** Where the first slab starts. */
  public final long origin() {
    return origin;
  }

  /** Takes note of a height that some time has. */
  public final void reach(long height) {
    if (height > peak) {
      trail.record(handle, 0, peak);
      peak = height;
    }
  }

  @Override
  public final void undo(int slot, long old) {
    peak = old;
  }

  @Override
  public final long peak() {
    return peak;
  }
}
