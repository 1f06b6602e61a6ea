package dev.vicinity.engine;

/**
 * The slots that the present level has already put on the trail, so that its many waves save each
 * once. A bit a slot stays in the cache, where a stamp for each would not.
 */
final class LevelMarks {
  private final Trail trail;
  private final IndexSet saved = new IndexSet();
  private int depth;

  LevelMarks(Trail trail) {
    this.trail = trail;
  }

  /** Whether a slot must be saved now. Never at the root, which nothing returns to. */
  boolean claim(int slot) {
    if (depth != trail.depth()) {
      depth = trail.depth();
      saved.clear();
    }
    return depth > 0 && saved.add(slot);
  }

  /** To be called when a saved slot is restored, since the next level at its depth is another. */
  void popped() {
    depth = -1;
  }
}
