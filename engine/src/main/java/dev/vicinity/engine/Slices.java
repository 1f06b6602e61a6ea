package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Subsets that need no graph: consecutive pieces of the whole scope, or of a list of items. */
final class Slices implements SubsetSource {
  private final @Nullable IntArrayList list;
  private final int length;
  private final boolean global;
  private int size;

  /**
   * The length of a slice is fixed, so that the jobs do not depend on the thread count.
   *
   * @param list the items to cut, or null for every number of the scope
   * @param global whether they are the whole scope
   */
  Slices(@Nullable IntArrayList list, int length, boolean global) {
    this.global = global;
    this.list = list;
    this.length = length;
  }

  @Override
  public boolean isGlobal() {
    return global;
  }

  /** Takes so many of the first items. */
  void plan(int items) {
    size = items;
  }

  /** An empty scope gets a job too: its rule may still object. */
  @Override
  public int jobs() {
    return size == 0 ? (isGlobal() ? 1 : 0) : size <= length ? 1 : (size - 1) / length + 1;
  }

  @Override
  public void gather(int job, Worker worker) {
    int from = job * length;
    int to = from + Math.min(size - from, length);
    if (list == null) {
      worker.subset.addRange(from, to);
    } else {
      worker.subset.items.addElements(0, list.elements(), from, to - from);
    }
  }
}
