package dev.vicinity.minizinc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotationsTest {
  private static final String PAIR =
      """
      var 0..9: x :: output_var;
      var 5000000000..5000000009: y :: output_var;
      constraint int_lin_eq([1, 1], [x, y], 5000000009);
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "warm_start([y], [5000000003])",
        "warm_start([x, y], [6, 5000000003]) :: int_search([x], input_order, indomain_min, complete)",
        "warm_start_array([warm_start([x, y], [77]), warm_start([x], [6]), warm_start([x], [2])])",
        "seq_search([warm_start([x], [6]), int_search([x], input_order, indomain_min, complete)])",
        "relax_and_reconstruct([x], 50, [6])"
      })
  void aWarmStartIsTheFirstSolution(String annotation) {
    String first = "x = 6;\ny = 5000000003;\n" + Outcome.SOLUTION;
    assertEquals(
        new Outcome(0, first, ""), Outcome.of(PAIR + "solve :: " + annotation + " satisfy;"));
    String all = Outcome.of(PAIR + "solve :: " + annotation + " maximize x;", "-a").answer();
    assertTrue(all.startsWith(first), all);
    assertTrue(
        all.endsWith("x = 9;\ny = 5000000000;\n" + Outcome.SOLUTION + Outcome.COMPLETE), all);
    assertEquals(10, Outcome.of(PAIR + "solve :: " + annotation + " satisfy;", "-a").solutions());
  }

  @ParameterizedTest
  @ValueSource(strings = {"constant(2)", "linear(2)", "luby(2)", "geometric(11e-1, 2)"})
  void restartsChangeTheSearchAndKeepItsProof(String restart) {
    Outcome run = Outcome.of(pigeons(restart), "-s");
    assertEquals("", run.err());
    assertTrue(run.out().contains(Outcome.UNSATISFIABLE), run.out());
    assertNotEquals(Outcome.of(pigeons("none"), "-s").statistic("nodes"), run.statistic("nodes"));
  }

  @Test
  void anAnnotationWithABadArgumentIsIgnoredWithItsCause() {
    Outcome run =
        Outcome.of(
            """
            solve :: restart_luby(0)
            :: restart_geometric(-1.5, 9)
            :: relax_and_reconstruct([], 101)
            :: warm_start([], [0.5]) satisfy;
            """);
    assertEquals(1, run.solutions());
    assertEquals(4, run.err().lines().filter(line -> line.contains("since it needs")).count());
  }

  /** Seven pigeons in six holes. */
  private static String pigeons(String restart) {
    StringBuilder variables = new StringBuilder();
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < 7; i++) {
      variables.append("var 1..6: p%d;\n".formatted(i));
      for (int j = 0; j < i; j++) {
        rules.append("constraint int_ne(p%d, p%d);\n".formatted(i, j));
      }
    }
    return variables
        .append(rules)
        .append(
            "solve :: int_search([p0, p1, p2, p3, p4, p5, p6], dom_w_deg, indomain_min, complete)")
        .append(" :: restart_%s satisfy;".formatted(restart))
        .toString();
  }
}
