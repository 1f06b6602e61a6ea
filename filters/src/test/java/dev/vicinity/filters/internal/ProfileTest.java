package dev.vicinity.filters.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProfileTest {
  /** Cells are this long, and start this far below zero, so that times pass 32 bits. */
  private static final long CELL = 300_000;

  private static final long ORIGIN = -3_000_000_000L;

  private final Profile profile = new Profile();
  private final SplittableRandom random = new SplittableRandom(7);

  /** The first and the last cell stay 0, like the time outside them. */
  private final long[] cells = new long[20_000];

  @Test
  void agreesWithAnArrayOnADeepTreeAndBackToNothing() {
    Deque<int[]> added = new ArrayDeque<>();
    for (int step = 0; step < 12_000; step++) {
      int from = random.nextInt(1, cells.length - 1);
      int to = Math.min(cells.length - 1, from + length());
      int amount = random.nextInt(-500_000_000, 1_000_000_000);
      add(from, to, amount);
      added.push(new int[] {from, to, amount});
    }
    assertTrue(profile.leaves() > ProfileNode.CAPACITY, "the tree has three levels");
    added.forEach(range -> add(range[0], range[1], -range[2]));
    assertEquals(0, profile.peak());
  }

  @Test
  void staysSmallWhileAFewStepsMoveAcrossTheHorizon() {
    int most = 0;
    boolean rebuilt = false;
    for (int cell = 1; cell < cells.length - 1; cell += 2) {
      int before = profile.leaves();
      add(cell, cell + 1, cell % 7 - 2);
      int old = cell - 200;
      if (old > 0) {
        add(old, old + 1, -cells[old]);
      }
      rebuilt |= profile.leaves() < before;
      most = Math.max(most, profile.leaves());
    }
    assertTrue(rebuilt);
    assertTrue(most < 50, most + " leaves for 200 steps");
  }

  private int length() {
    return random.nextInt(random.nextInt(20) == 0 ? cells.length : 40);
  }

  private void add(int from, int to, long amount) {
    for (int cell = from; cell < to; cell++) {
      cells[cell] += amount;
    }
    assertEquals(
        from == to || amount == 0 ? 0 : max(from, to), profile.add(time(from), time(to), amount));
    if (random.nextInt(8) == 0) {
      assertEquals(max(0, cells.length), profile.peak());
      int first = random.nextBoolean() ? from : random.nextInt(cells.length);
      query(first, Math.min(cells.length, first + 1 + length()));
    }
  }

  private void query(int from, int to) {
    assertEquals(max(from, to), profile.max(time(from), time(to)));
    long limit = cells[random.nextInt(from, to)] - random.nextInt(2);
    int[] above = IntStream.range(from, to).filter(cell -> cells[cell] > limit).toArray();
    long first = profile.startOfFirstAbove(time(from), time(to), limit);
    long last = profile.endOfLastAbove(time(from), time(to), limit);
    if (above.length == 0) {
      assertEquals(Long.MAX_VALUE, first);
      assertEquals(Long.MIN_VALUE, last);
    } else {
      assertEquals(time(above[0]), Math.max(first, time(from)));
      assertEquals(time(above[above.length - 1] + 1), Math.min(last, time(to)));
    }
  }

  private long max(int from, int to) {
    return Arrays.stream(cells, from, to).max().orElseThrow();
  }

  private static long time(int cell) {
    return ORIGIN + CELL * cell;
  }
}
