package dev.vicinity.filters.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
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
    assertTrue(profile.leaves() > ProfileBranch.CAPACITY, "the tree has three levels");
    added.forEach(range -> add(range[0], range[1], -range[2]));
    assertEquals(0, profile.peak());
    assertEquals(1, profile.leaves());
  }

  @Test
  void staysSmallWhileAFewStepsMoveAcrossTheHorizon() {
    int most = 0;
    for (int cell = 1; cell < cells.length - 1; cell += 2) {
      add(cell, cell + 1, cell % 7 - 2);
      int old = cell - 200;
      if (old > 0) {
        add(old, old + 1, -cells[old]);
      }
      most = Math.max(most, profile.leaves());
    }
    assertTrue(most < 12, most + " leaves for 200 steps");
  }

  @Test
  void leavesNothingBehindADeepTreeThatRollsOn() {
    int held = 20_000;
    int early = 0;
    for (long time = 0; time < 50L * held; time++) {
      profile.add(3 * time, 3 * time + 2, 1);
      if (time >= held) {
        profile.add(3 * (time - held), 3 * (time - held) + 2, -1);
      }
      early = time == 2L * held ? profile.leaves() : early;
    }
    assertTrue(profile.leaves() <= early + 4, profile.leaves() + " leaves, after " + early);
  }

  @Test
  void findsTheEarliestFitOfAnyLengthAsRangesComeAndGoInAnyOrder() {
    List<int[]> added = new ArrayList<>();
    for (int step = 0; step < 60_000; step++) {
      boolean growing = step % 30_000 < 15_000;
      if (added.isEmpty() || random.nextInt(10) < (growing ? 9 : 1)) {
        int from = random.nextInt(1, cells.length - 1);
        int length = random.nextInt(1, random.nextInt(500) == 0 ? 5_000 : 12);
        int[] range = {from, Math.min(cells.length - 1, from + length), random.nextInt(1, 4)};
        add(range[0], range[1], range[2]);
        added.add(range);
      } else {
        Collections.swap(added, random.nextInt(added.size()), added.size() - 1);
        int[] range = added.remove(added.size() - 1);
        add(range[0], range[1], -range[2]);
      }
      if (step % 4 == 0) {
        fit(1 + random.nextInt(1 << random.nextInt(14)), random.nextLong(profile.peak() + 1));
      }
    }
  }

  private void fit(int length, long limit) {
    int from = random.nextInt(cells.length);
    int start = from;
    for (int cell = from; cell < Math.min(cells.length, start + length); cell++) {
      start = cells[cell] > limit ? cell + 1 : start;
    }
    long latest = time(from + length());
    long found = profile.earliestFit(time(from), latest, CELL * length, limit);
    assertEquals(Math.min(time(start), latest + 1), Math.min(found, latest + 1));
    assertTrue(found <= time(start));
    assertEquals(
        time(start), profile.earliestFit(time(from), Long.MAX_VALUE, CELL * length, limit));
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
