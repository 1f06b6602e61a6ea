package dev.vicinity.filters.disjunctive;

import static dev.vicinity.filters.disjunctive.Windows.NEVER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each rule against its definition, with no tree, on random windows and their mirror images. */
class RulesTest {
  private static final int SEEDS = 1500;

  @Test
  void detectablePrecedencesMatchTheirDefinition() {
    DetectablePrecedences rule = new DetectablePrecedences();
    check(
        (w, seed) -> {
          rule.apply(w);
          for (int row : rows(w)) {
            int[] before = others(w, row, other -> w.latestStart[other] < w.earliestEnd[row]);
            long expected = Math.max(w.earliestStart[row], end(w, before));
            expected = Math.max(expected, greatest(w.earliestEnd, before));
            assertEquals(expected, w.startFrom[row], seed);
          }
          return !Arrays.equals(w.startFrom, w.earliestStart);
        });
  }

  @Test
  void notLastMatchesItsDefinition() {
    NotLast rule = new NotLast();
    check(
        (w, seed) -> {
          rule.apply(w);
          for (int row : rows(w)) {
            // Any set that lowers the end lies within this one, which ends no earlier.
            int[] rivals = others(w, row, other -> w.latestStart[other] < w.latestEnd[row]);
            boolean notLast = end(w, rivals) > w.latestStart[row];
            assertEquals(
                notLast ? greatest(w.latestStart, rivals) : w.latestEnd[row], w.endBy[row], seed);
          }
          return !Arrays.equals(w.endBy, w.latestEnd);
        });
  }

  @Test
  void edgeFindingAndOverloadMatchTheirDefinitions() {
    EdgeFinding rule = new EdgeFinding();
    check(
        (w, seed) -> {
          boolean overloaded =
              Arrays.stream(w.latestEnd)
                  .anyMatch(time -> end(w, others(w, -1, row -> w.latestEnd[row] <= time)) > time);
          assertEquals(!overloaded, rule.apply(w), seed);
          if (overloaded) {
            return false;
          }
          for (int row : rows(w)) {
            long expected = w.earliestStart[row];
            for (long time : w.latestEnd) {
              int[] due = others(w, row, other -> w.latestEnd[other] <= time);
              int[] all = IntStream.concat(Arrays.stream(due), IntStream.of(row)).toArray();
              if (end(w, all) > greatest(w.latestEnd, due)
                  && (!w.sure[row] || w.latestEnd[row] > time)) {
                expected = Math.max(expected, end(w, due));
              }
            }
            assertEquals(expected, w.startFrom[row], seed);
          }
          return !Arrays.equals(w.startFrom, w.earliestStart);
        });
  }

  /** The comparison returns whether the rule pruned, which it must do often. */
  private static void check(BiPredicate<Windows, String> comparison) {
    int pruned = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Windows windows = windows(new SplittableRandom(seed), seed % 300 == 0 ? 70 : 1 + seed % 19);
      Windows mirror = new Windows(windows.size);
      mirror.mirror(windows);
      pruned += comparison.test(windows, "seed " + seed) ? 1 : 0;
      pruned += comparison.test(mirror, "seed " + seed + ", mirrored") ? 1 : 0;
    }
    assertTrue(pruned > SEEDS / 4, "pruned only " + pruned);
  }

  private static Windows windows(SplittableRandom random, int size) {
    Windows windows = new Windows(size);
    long start = -10;
    while (windows.size < size) {
      start += random.nextInt(7);
      int length = random.nextInt(7);
      int slack = random.nextInt(16);
      int stretch = random.nextInt(4) == 0 ? random.nextInt(slack + 1) : 0;
      windows.add(
          start,
          start + slack - stretch,
          start + length + stretch,
          start + length + slack,
          length,
          random.nextInt(6) > 0);
    }
    windows.sort();
    return windows;
  }

  private static int[] rows(Windows windows) {
    return IntStream.range(0, windows.size).toArray();
  }

  private static int[] others(Windows windows, int row, IntPredicate chosen) {
    return IntStream.range(0, windows.size)
        .filter(other -> other != row && windows.sure[other] && chosen.test(other))
        .toArray();
  }

  private static long greatest(long[] times, int[] rows) {
    return Arrays.stream(rows).mapToLong(row -> times[row]).max().orElse(NEVER);
  }

  /** The latest, over the rows, of its earliest start plus all that cannot start before it. */
  private static long end(Windows windows, int[] rows) {
    long latest = NEVER;
    for (int first : rows) {
      long end = windows.earliestStart[first];
      for (int row : rows) {
        end += windows.earliestStart[row] >= windows.earliestStart[first] ? windows.length[row] : 0;
      }
      latest = Math.max(latest, end);
    }
    return latest;
  }
}
