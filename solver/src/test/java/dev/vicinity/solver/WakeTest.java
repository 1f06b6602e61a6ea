package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.internal.Method;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WakeTest {
  private static final SolveOptions BASE =
      SolveOptions.defaults().withWorkLimit(1_000_000).withMethods(Set.of(Method.LEARNING));

  @ParameterizedTest
  @EnumSource
  void noConditionChangesAnOptimumUnderEitherTimeTabling(Wake wake) {
    for (long seed = 0; seed < 600; seed++) {
      Model model = new SmallCase(seed, seed % 2 == 1).build(1, 0).model();
      SolveOptions options =
          BASE.withSearch(Search.values()[(int) seed % 3])
              .withCondition(wake)
              .withInlineThreshold(9);
      String expected = Solver.solve(model, BASE).toString();
      assertEquals(expected, Solver.solve(model, options).toString(), "seed " + seed);
      assertEquals(expected, Solver.solve(model, options.stateless()).toString(), "seed " + seed);
    }
  }

  @Test
  void aConditionSkipsFilteringsInASearchButNotInPropagation() {
    Model model = Projects.line(1, 400, 90);
    SolveOptions always = BASE.withSearch(Search.INPUT_ORDER).withWorkLimit(50_000);
    SolveOptions fixed = always.withCondition(Wake.FIXED);
    assertTrue(filteringsPerNode(model, fixed) < filteringsPerNode(model, always));
    assertEquals(
        Solver.propagate(model, always).statistics().work(),
        Solver.propagate(model, fixed).statistics().work());
  }

  private static double filteringsPerNode(Model model, SolveOptions options) {
    Statistics statistics = Solver.solve(model, options).statistics();
    return (double) statistics.localFilterings() / statistics.nodes();
  }
}
