package dev.vicinity.graph.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class KeySortTest {
  @Test
  void sortsARangeByKeyAndKeepsTiesInOrder() {
    for (int seed = 0; seed < 600; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      long[] values = new long[random.nextInt(1 << random.nextInt(1, 14))];
      int shift = random.nextInt(32);
      Arrays.setAll(values, i -> (long) (random.nextInt() >> shift) << 32 | i);
      int from = random.nextInt(values.length / 4 + 1);
      int to = values.length - random.nextInt(values.length / 4 + 1);
      long[] expected = values.clone();
      Arrays.sort(expected, from, to);
      KeySort.sort(values, from, to);
      assertArrayEquals(expected, values, "seed " + seed);
    }
  }
}
