package dev.vicinity.bench.internal.minizinc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class OutcomeTest {
  private static final String SOLVED = "x = 1;\n_objective = %d;\n----------\n";
  private static final Outcome UNSATISFIABLE = Outcome.parse("=====UNSATISFIABLE=====\n");
  private static final Outcome UNKNOWN = Outcome.parse("=====UNKNOWN=====\n");

  @Test
  void theLastObjectiveAndStatisticsCount() {
    Outcome outcome =
        Outcome.parse(
            SOLVED.formatted(9)
                + "%%%mzn-stat: nodes=5\n"
                + SOLVED.formatted(-7)
                + "%%%mzn-stat: nodes=600\n%%%mzn-stat: solveTime=1.5\n");
    assertEquals(new Outcome(Outcome.Status.SOLVED, OptionalLong.of(-7), 600, 1.5), outcome);
    assertEquals(400, outcome.rate());
  }

  @Test
  void aSolutionContradictsOnlyAProofThatExcludesIt() {
    Outcome optimum = Outcome.parse(SOLVED.formatted(5) + "==========\n");
    Outcome lower = Outcome.parse(SOLVED.formatted(4));
    Outcome higher = Outcome.parse(SOLVED.formatted(6));
    assertTrue(lower.contradicts(optimum, false));
    assertTrue(optimum.contradicts(higher, true));
    assertTrue(UNSATISFIABLE.contradicts(lower, false));
    assertFalse(higher.contradicts(optimum, false));
    assertFalse(lower.contradicts(optimum, true));
    assertFalse(lower.contradicts(higher, false));
    assertFalse(optimum.contradicts(optimum, false));
    assertFalse(UNKNOWN.contradicts(UNSATISFIABLE, false));
  }
}
