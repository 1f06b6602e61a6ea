package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class MixedModelsTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 1500);
  private static final long FIRST = Long.getLong("vicinity.seed", 0);
  private static final SolveOptions OPTIONS =
      SolveOptions.defaults().withThreads(1).withWorkLimit(5_000_000);

  @Test
  void tasksAndSideConstraintsHaveTheOptimumOfBruteForce() {
    int[] outcomes = new int[2];
    // The last two have an end after the cost, and a start that is fixed by an order and freed
    // again.
    LongStream seeds =
        LongStream.concat(LongStream.range(FIRST, FIRST + CASES), LongStream.of(5086, 38570));
    for (long seed : seeds.toArray()) {
      MixedCase sample = new MixedCase(seed);
      if (sample.assignments() > 20_000) {
        continue;
      }
      OptionalLong best = sample.optimum();
      outcomes[best.isPresent() ? 1 : 0]++;
      Result first = assertAgrees(sample, best, OPTIONS.withSeed(seed), "seed " + seed);
      assertAgrees(sample, best, OPTIONS.withSearch(Search.SMALLEST), "plain, seed " + seed);
      if (first.hasSolution()) {
        Draft moved = first.draft().value(sample.free.get((int) (seed % sample.free.size())), 2);
        assertAgrees(sample, best, OPTIONS.withStartFrom(moved), "from a draft, seed " + seed);
      }
    }
    assertTrue(outcomes[0] > CASES / 8 && outcomes[1] > CASES / 4, Arrays.toString(outcomes));
  }

  @Test
  void calendarsAndTimeLagsKeepTheOptimumOfBruteForce() {
    int[] outcomes = new int[2];
    for (long seed = FIRST; seed < FIRST + CASES / 2; seed++) {
      MixedCase sample = new MixedCase(seed).withCalendar();
      if (sample.model.tasks().size() > 1 && sample.assignments() <= 20_000) {
        OptionalLong best = sample.optimum();
        outcomes[best.isPresent() ? 1 : 0]++;
        assertAgrees(sample, best, OPTIONS.withSeed(seed), "seed " + seed);
      }
    }
    assertTrue(outcomes[0] > CASES / 32 && outcomes[1] > CASES / 32, Arrays.toString(outcomes));
  }

  private static Result assertAgrees(
      MixedCase sample, OptionalLong best, SolveOptions options, String label) {
    Result result = assertDoesNotThrow(() -> Solver.solve(sample.model, options), label);
    assertEquals(best.isEmpty(), result.status() == Status.INFEASIBLE, label);
    if (best.isPresent()) {
      int[] values = sample.free.stream().mapToInt(result::value).toArray();
      assertTrue(sample.holds(values), label);
      assertEquals(best.getAsLong(), sample.objective(values), label);
      assertEquals(best.getAsLong(), result.longObjective().orElse(0), label);
      assertEquals(best.getAsLong(), result.longBound().orElse(0), label);
    }
    return result;
  }
}
