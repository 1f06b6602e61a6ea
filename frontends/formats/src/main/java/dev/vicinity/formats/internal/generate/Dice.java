package dev.vicinity.formats.internal.generate;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Random;

/** Uniform draws from {@link Random}, whose algorithm the Java specification fixes. */
final class Dice {
  static final int MAX_DURATION = 50;
  static final int MAX_DEMAND = 5;

  private final Random random;

  Dice(long seed) {
    // Unmixed, neighbouring seeds would open with nearly the same draws.
    random = new Random(HashCommon.murmurHash3(seed));
  }

  /** Draws from {@code low..high}, both included. */
  int roll(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  int[] rolls(int count, int low, int high) {
    int[] values = new int[count];
    for (int i = 0; i < count; i++) {
      values[i] = roll(low, high);
    }
    return values;
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
