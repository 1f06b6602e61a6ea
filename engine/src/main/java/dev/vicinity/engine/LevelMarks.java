package dev.vicinity.engine;

import it.unimi.dsi.fastutil.chars.CharArrays;
import java.util.Arrays;

/**
 * The slots that the present level has already put on the trail, so that its many waves save each
 * once. Threads may claim different slots at once.
 */
final class LevelMarks {
  /** Its place among those of the trail. */
  int place;

  private final Trail trail;
  private char[] stamps;

  LevelMarks(Trail trail, int slots) {
    this.trail = trail;
    stamps = new char[slots];
  }

  /** Whether a slot must be saved now. Never at the root, which nothing returns to. */
  boolean claim(int slot) {
    if (trail.depth() == 0 || stamps[slot] == trail.stamp) {
      return false;
    }
    stamps[slot] = trail.stamp;
    return true;
  }

  void grow(int slots) {
    stamps = Arrays.copyOf(stamps, slots);
  }

  /** Makes room for at least so many slots. */
  void reserve(int slots) {
    stamps = CharArrays.grow(stamps, slots);
  }

  void clear() {
    Arrays.fill(stamps, (char) 0);
  }
}
