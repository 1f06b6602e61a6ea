package dev.vicinity.solver;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.solver.ArithmeticCase.Kind;
import dev.vicinity.solver.internal.model.Checker;
import dev.vicinity.solver.internal.model.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ArithmeticTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 400);

  @Test
  void eachConstraintHasTheSolutionsOfBruteForce() {
    for (Kind kind : Kind.values()) {
      int feasible = 0;
      for (long seed = 0; seed < CASES; seed++) {
        ArithmeticCase sample = new ArithmeticCase(seed);
        sample.add(kind);
        feasible += assertAgrees(sample, kind + ", seed " + seed) ? 1 : 0;
      }
      assertTrue(feasible > CASES / 8, kind + ": " + feasible + " are feasible");
    }
  }

  @Test
  void constraintsThatShareVariablesHaveTheSolutionsOfBruteForce() {
    int feasible = 0;
    for (long seed = 0; seed < 5L * CASES; seed++) {
      ArithmeticCase sample = new ArithmeticCase(seed);
      for (int i = 2 + sample.random.nextInt(2); i > 0; i--) {
        int kind = sample.random.nextInt(seed % 2 == 0 ? Kind.values().length : 2);
        sample.add(Kind.values()[kind]);
      }
      feasible += assertAgrees(sample, "seed " + seed) ? 1 : 0;
    }
    assertTrue(feasible > CASES, feasible + " are feasible");
  }

  @Test
  void badArgumentsAreRefusedWithTheirCause() {
    Model model = new Model();
    IntVar x = model.intVar("x", 0, 2);
    List<IntVar> xs = List.of(x);
    assertRefused("reify: variable x must lie in 0..1", () -> model.reify(x));
    assertRefused("clause: variable x must lie in 0..1", () -> model.require().clause(xs, xs));
    assertRefused("odd: variable x must lie in 0..1", () -> model.require().odd(xs));
    assertRefused("must lie in 0..1", () -> model.cumulative(x).add(x, x, x, x));
    assertRefused("must lie in 0..1", () -> model.disjunctive().add(x, x, x));
    assertRefused("has no high end", () -> model.require().member(x, 1, 2, 3));
    assertRefused("at least one variable", () -> model.define(x).maximum(List.of()));
    assertRefused("belongs to another model", () -> new Model().define(x));
    assertRefused(
        "needs 1 coefficients, not 2",
        () -> model.require().linear(new int[2], xs, Comparison.EQUAL, 0));
  }

  private static void assertRefused(String cause, Executable call) {
    String message = String.valueOf(assertThrows(ModelException.class, call).getMessage());
    assertTrue(message.endsWith(cause), message);
  }

  /** Checks the search and the solution checker, and says whether there is a solution. */
  private static boolean assertAgrees(ArithmeticCase sample, String label) {
    List<IntVar> variables = sample.variables;
    Problem problem = new Snapshot(sample.model).problem();
    Set<List<Integer>> expected = new HashSet<>();
    sample.forEachAssignment(
        values -> {
          boolean holds = sample.holds(values);
          assertEquals(holds, Checker.violation(problem, values).isEmpty(), label);
          if (holds) {
            expected.add(variables.stream().map(x -> values[x.index]).toList());
          }
        });
    List<IntVar> order = new ArrayList<>(variables);
    Collections.shuffle(order, sample.random);
    ValueChoice choice = ValueChoice.values()[sample.random.nextInt(ValueChoice.values().length)];
    SolveOptions options =
        SolveOptions.defaults()
            .withThreads(1)
            .withWorkLimit(10_000_000)
            .withPhases(List.of(Phase.of(order, VariableChoice.INPUT_ORDER, choice)));
    Set<List<Integer>> found = new HashSet<>();
    Enumeration enumeration =
        assertDoesNotThrow(
            () ->
                Solver.enumerate(
                    sample.model,
                    options,
                    variables,
                    result -> found.add(variables.stream().map(result::value).toList())),
            label);
    assertTrue(enumeration.isComplete(), label);
    assertEquals(expected, found, label);
    return !found.isEmpty();
  }
}
