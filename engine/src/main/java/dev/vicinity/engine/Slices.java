package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Subsets that need no graph: consecutive pieces of the whole scope, or of a list of items. */
final class Slices implements SubsetSource {
  private final @Nullable IntArrayList list;
  private final int length;
  private int size;

  /**
   * The length of a slice is fixed, so that the jobs do not depend on the thread count.
   *
   * @param list the items to cut, or null for the scope itself
   */
  Slices(@Nullable IntArrayList list, int length) {
    this.list = list;
    this.length = length;
  }

  /** Whether these are slices of the whole scope. */
  boolean isGlobal() {
    return list == null;
  }

  /** Adds jobs for the first items. An empty scope gets one too: its rule may still object. */
  void plan(int items, Jobs jobs) {
    size = items;
    for (long from = 0; from < items || (from == 0 && isGlobal()); from += length) {
      jobs.add(this, from);
    }
    jobs.load += items;
  }

  @Override
  public void gather(long key, Worker worker) {
    int to = (int) Math.min(size, key + length);
    if (list == null) {
      worker.subset.addRange((int) key, to);
    } else {
      for (int i = (int) key; i < to; i++) {
        worker.subset.items.add(list.getInt(i));
      }
    }
  }
}
