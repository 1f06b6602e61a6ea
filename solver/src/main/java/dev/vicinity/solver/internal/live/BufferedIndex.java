package dev.vicinity.solver.internal.live;

/**
 * An {@link IntervalTree} whose changes wait until it is read or a few have gathered. Most calls
 * never read it, and the cache misses of several changes can then be taken at once.
 */
final class BufferedIndex {
  private static final int MOST_WAITING = 32;
  private static final int FEWEST_PREFETCHED = 3;

  private final IntervalTree tree = new IntervalTree();

  /** A removal has its handle negated. */
  private final Intervals waiting = new Intervals();

  void add(long start, long end, long handle) {
    waiting.add(start, end, handle);
    if (waiting.size() == MOST_WAITING) {
      tree();
    }
  }

  void remove(long start, long end, long handle) {
    add(start, end, -handle);
  }

  /** The tree with every change made, to be read. */
  IntervalTree tree() {
    if (waiting.size() >= FEWEST_PREFETCHED) {
      tree.prefetch(waiting);
    }
    for (int k = 0; k < waiting.size(); k++) {
      if (waiting.handle(k) > 0) {
        tree.add(waiting.start(k), waiting.end(k), waiting.handle(k));
      } else {
        tree.remove(waiting.start(k), waiting.end(k), -waiting.handle(k));
      }
    }
    waiting.clear();
    return tree;
  }
}
