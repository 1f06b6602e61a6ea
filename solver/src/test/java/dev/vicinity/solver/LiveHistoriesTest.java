package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.LiveHistory.Shape;
import org.junit.jupiter.api.Test;

/** Checks a live schedule against plain definitions, over random histories of calls. */
class LiveHistoriesTest {
  private static final long EPOCH_MILLIS = 1_798_000_000_123L;
  private static final long DAY_MILLIS = 86_400_000;

  /** Multiplies the number of histories, for a longer run. */
  private static final int ROUNDS = Integer.getInteger("vicinity.rounds", 1);

  private int moved;
  private int refused;
  private int undecided;
  private int enumerated;

  @Test
  void smallHistoriesAgreeWithBruteForce() {
    run(new Shape(7, 8, 1, 0, false, true), 300, 50);
    assertTrue(enumerated > 500, "enumerated " + enumerated);
  }

  @Test
  void theyAgreeInMinutesOfEpochMilliseconds() {
    run(new Shape(7, 8, 60_000, EPOCH_MILLIS, false, true), 100, 50);
  }

  @Test
  void theyAgreeWhenTimesShareNoUnit() {
    run(new Shape(7, 8, 3_600_000, -EPOCH_MILLIS, true, true), 100, 50);
  }

  @Test
  void theyAgreeWhenDurationsPassThirtyTwoBits() {
    run(new Shape(7, 8, 365 * DAY_MILLIS, EPOCH_MILLIS, false, true), 100, 50);
  }

  @Test
  void theyAgreeWhenWindowsPassThirtyTwoBitsAndShareNoUnit() {
    run(new Shape(7, 8, 10 * DAY_MILLIS, EPOCH_MILLIS, true, true), 100, 50);
    run(new Shape(7, 8, 3_600_000_000_000L, 1_000_000 * EPOCH_MILLIS, true, true), 100, 50);
  }

  @Test
  void longHistoriesStayValidAndAreAnsweredAlikeByALoadedCopy() {
    run(new Shape(80, 60, 1, 0, false, false), 4, 400);
    run(new Shape(80, 60, 1000, EPOCH_MILLIS, true, false), 3, 400);
    assertTrue(undecided < (moved + refused) / 50, "undecided " + undecided);
  }

  @Test
  void aCallThatRunsOutOfWorkChangesNothing() {
    for (long seed = 0; seed < 100L * ROUNDS; seed++) {
      try (LiveHistory history = new LiveHistory(seed, new Shape(12, 10, 1, 0, false, false))) {
        history.setWorkLimit(seed % 100 * 4);
        history.run(80);
        undecided += history.undecided;
      }
    }
    assertTrue(undecided > 100, "undecided " + undecided);
  }

  private void run(Shape shape, int histories, int calls) {
    for (long seed = 0; seed < (long) histories * ROUNDS; seed++) {
      try (LiveHistory history = new LiveHistory(seed + shape.unit(), shape)) {
        history.run(calls);
        moved += history.moved;
        refused += history.refused;
        undecided += history.undecided;
        enumerated += history.enumerated;
      }
    }
    assertTrue(moved > histories && refused > histories, moved + " moved, " + refused + " refused");
  }
}
