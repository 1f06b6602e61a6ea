package dev.vicinity.solver.internal.improve.pack;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.Arrays;
import java.util.function.Predicate;

/** Drives a packer as the solver does, and checks every packing that it gives. */
public final class Rounds {
  private Rounds() {}

  /** A budget with no limit. */
  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, Long.MAX_VALUE, () -> false);
  }

  /** The best packing after some rounds of four lanes, which stop at the given floor. */
  public static Packing solve(
      Packer packer, long seed, int rounds, long floor, Predicate<Packing> valid) {
    Packing best = packer.construct(unlimited());
    assertTrue(valid.test(best), "the start, seed " + seed);
    Packer.Walk[] walks = new Packer.Walk[4];
    Arrays.setAll(walks, lane -> packer.walk(lane, seed));
    for (int round = 0; round < rounds; round++) {
      Packing shared = best;
      for (Packer.Walk walk : walks) {
        Packing found = walk.advance(shared, floor, 1_000, unlimited());
        if (found != null) {
          assertTrue(valid.test(found), "round " + round + ", seed " + seed);
          assertTrue(found.cost() < shared.cost(), "no better, seed " + seed);
          best = found.cost() < best.cost() ? found : best;
        }
      }
    }
    return best;
  }
}
