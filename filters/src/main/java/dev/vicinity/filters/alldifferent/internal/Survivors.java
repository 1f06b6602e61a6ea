package dev.vicinity.filters.alldifferent.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** The numbers below a size that have not been removed, as a union-find. Owned by one thread. */
public final class Survivors {
  private int[] above = new int[0];

  /** Brings back every number below the size. */
  public void reset(int size) {
    above = IntArrays.grow(above, size + 1, 0);
    for (int number = 0; number <= size; number++) {
      above[number] = number;
    }
  }

  public void remove(int survivor) {
    above[survivor] = survivor + 1;
  }

  /** The least survivor at or above a number, or the size if there is none. */
  public int next(int number) {
    int at = number;
    while (above[at] != at) {
      above[at] = above[above[at]];
      at = above[at];
    }
    return at;
  }
}
