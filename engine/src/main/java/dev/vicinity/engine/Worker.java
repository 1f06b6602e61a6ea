package dev.vicinity.engine;

import dev.vicinity.graph.internal.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The scratch space of one worker. Only the job that is running as that worker touches it. */
final class Worker {
  final Subset subset = new Subset();
  final Delta delta;

  /**
   * In an engine with explanations, the subsets of this wave that mattered, each after its size.
   */
  final IntArrayList kept = new IntArrayList(0);

  private final Marks seen = new Marks();

  Worker(Domains domains) {
    delta = new Delta(domains);
  }

  /** Drops the repeats from a list of items that are all below the size. */
  void distinct(IntArrayList items, int size) {
    seen.clear(size);
    int[] elements = items.elements();
    int kept = 0;
    for (int i = 0; i < items.size(); i++) {
      if (seen.add(elements[i])) {
        elements[kept++] = elements[i];
      }
    }
    items.size(kept);
  }
}
