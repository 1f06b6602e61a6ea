package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** The variable that stands for each constant. A task asks for four, and most are small. */
final class Constants {
  static final int NONE = -1;

  // Each holds the variable plus 1.
  private final int[] small = new int[128];
  private final Int2IntOpenHashMap others = new Int2IntOpenHashMap();

  /** The variable of a value, or none. */
  int find(int value) {
    return (isSmall(value) ? small[value] : others.get(value)) - 1;
  }

  void add(int value, int variable) {
    if (isSmall(value)) {
      small[value] = variable + 1;
    } else {
      others.put(value, variable + 1);
    }
  }

  private boolean isSmall(int value) {
    return value >= 0 && value < small.length;
  }
}
