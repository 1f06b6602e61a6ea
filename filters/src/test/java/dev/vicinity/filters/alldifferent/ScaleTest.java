package dev.vicinity.filters.alldifferent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances that would not finish at a cost for each value or each pair, or with recursion. */
class ScaleTest {
  private static final int SIZE = 100_000;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void wideDomainsWithHolesLoseOnlyWhatIsTaken(boolean gac) {
    int low = -Domains.LIMIT;
    for (Decomposition decomposition : Decomposition.values()) {
      try (Engine engine = SmallDomains.engine(decomposition)) {
        int wide = engine.newVariable(low, Domains.LIMIT);
        engine.removeRange(wide, -1_000_000_000, -1);
        long before = engine.domains().size(wide);
        int[] variables = {
          wide,
          engine.newVariable(low, Domains.LIMIT),
          engine.newVariable(low, low + 1),
          engine.newVariable(low, low + 1),
          engine.newVariableOf(7, Domains.LIMIT),
          engine.newVariableOf(7, Domains.LIMIT),
          engine.constant(9)
        };
        engine.post(level(variables, gac));
        assertEquals(Outcome.CONSISTENT, engine.propagate());
        assertEquals(low + 2, engine.domains().min(wide));
        if (decomposition != Decomposition.VALUE) {
          assertEquals(before - (gac ? 5 : 3), engine.domains().size(wide), decomposition.name());
        }
      }
    }
  }

  /** The domains total five billion values. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aStaircaseIsSolvedGlobally(boolean gac) {
    try (Engine engine = SmallDomains.engine(Decomposition.GLOBAL)) {
      int[] variables = IntStream.range(0, SIZE).map(i -> engine.newVariable(0, i)).toArray();
      engine.post(level(variables, gac));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(IntStream.range(0, SIZE).allMatch(i -> engine.domains().min(variables[i]) == i));
    }
  }

  /** Greed gives every link of the chain its lower value, and the last variable undoes them all. */
  @Test
  void anAlternatingPathMayCrossTheWholeScope() {
    try (Engine engine = SmallDomains.engine(Decomposition.GLOBAL)) {
      int far = 4 * SIZE;
      int[] variables =
          IntStream.range(0, SIZE).map(i -> engine.newVariableOf(2 * i, 2 * i + 2)).toArray();
      variables[SIZE - 2] = engine.newVariableOf(0, far);
      variables[SIZE - 1] = engine.newVariableOf(0, far);
      engine.post(new AllDifferent(variables).arcConsistent());
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(
          IntStream.range(0, SIZE - 2)
              .allMatch(i -> engine.domains().min(variables[i]) == 2 * i + 2));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aDecisionCostsTheSameWorkAtAnySize(boolean gac) {
    assertEquals(workOfOneDecision(1_000, gac), workOfOneDecision(SIZE, gac));
  }

  private static long workOfOneDecision(int size, boolean gac) {
    try (Engine engine = new Engine()) {
      int[] variables = IntStream.range(0, size).map(i -> engine.newVariable(i, i + 5)).toArray();
      engine.post(level(variables, gac));
      engine.push();
      long before = engine.statistics().work();
      engine.fix(variables[500], 502);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(503, engine.domains().min(variables[502]));
      return engine.statistics().work() - before;
    }
  }

  private static AllDifferent level(int[] variables, boolean gac) {
    AllDifferent constraint = new AllDifferent(variables);
    return gac ? constraint.arcConsistent() : constraint;
  }
}
