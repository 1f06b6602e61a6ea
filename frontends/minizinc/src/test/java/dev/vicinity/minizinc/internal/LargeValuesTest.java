package dev.vicinity.minizinc.internal;

import static dev.vicinity.minizinc.internal.Outcome.COMPLETE;
import static dev.vicinity.minizinc.internal.Outcome.SOLUTION;
import static dev.vicinity.minizinc.internal.Outcome.UNSATISFIABLE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values past the solver's 32 bits get the right answer, or else a warning and no claim. */
class LargeValuesTest {
  private static final String TASKS =
      """
      var int: a :: output_var; var int: b; var int: x :: output_var;
      constraint int_le(0, a); constraint int_le(0, b);
      constraint fzn_disjunctive([a, b], [%1$d, %1$d]);
      constraint int_lin_le([1, -1], [a, x], -%1$d);
      constraint int_lin_le([1, -1], [b, x], -%1$d);
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int                     | int_eq(x, 3000000000)                  | minimize | 3000000000
          int                     | int_lin_le([-3], [x], -90000000001)    | minimize | 30000000001
          0..1099511627776        | int_ne(x, 1099511627776)               | maximize | 1099511627775
          {-7000000000, 1, 2, 9}  | int_le(x, 0)                           | maximize | -7000000000
          {0, 5000000000}         | int_ne(x, 0)                           | minimize | 5000000000
          int                     | int_times(3000000, 3000000, x)         | maximize | 9000000000000
          int                     | int_div(90000000007, 3, x)             | minimize | 30000000002
          int                     | array_int_element(2, [1, 8000000000], x) | minimize | 8000000000
          """)
  void anOptimumPastThirtyTwoBitsIsProved(String type, String constraint, String goal, long best) {
    Outcome run =
        Outcome.of(
            "var %s: x :: output_var; constraint %s; solve %s x;"
                .formatted(type, constraint, goal));
    assertEquals("x = " + best + ";\n" + SOLUTION + COMPLETE, run.answer());
    assertEquals("", run.err());
  }

  @Test
  void aScheduleWithNoHorizonIsProvedIfAllItsTasksFitTheRange() {
    Outcome run = Outcome.of(TASKS.formatted(1000) + "solve minimize x;");
    assertTrue(run.answer().endsWith("x = 2000;\n" + SOLUTION + COMPLETE), run.out());
    assertEquals("", run.err());
  }

  @Test
  void aContradictionAmongUnboundedVariablesIsProved() {
    String text = "var int: x; var int: y; constraint int_lt(x, y); constraint int_lt(y, x);";
    assertEquals(UNSATISFIABLE, Outcome.of(text + "solve satisfy;").answer());
  }

  @Test
  void aFixedTaskFarFromZeroIsNotRefusedBesideUnboundedOrImpossibleOnes() {
    String machine = "constraint fzn_disjunctive([3000000000, x], [5, 5]); solve satisfy;";
    assertEquals(1, Outcome.of("var int: x;" + machine).solutions());
    String impossible = "var 3000000000..3000000009: x; constraint int_le(x, 7);";
    assertEquals(UNSATISFIABLE, Outcome.of(impossible + machine).answer());
  }

  /** Each item takes one of two places, and a place holds what its capacity allows. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "fzn_bin_packing(%1$d, [a, b, c], %2$s)",
        "vicinity_bin_packing_capa([%1$d, %1$d], [a, b, c], %2$s, 0)",
        "fzn_cumulative([a, b, c], [1, 1, 1], %2$s, %1$d)",
        "vicinity_cumulative_opt([a, b, c], [1, 1, 1], %2$s, %1$d, [true, true, true])"
      })
  void loadsInBytesHaveTheSolutionsOfBruteForce(String global) {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      long unit = List.of(1L << 30, 1_000_000_007L, 1L << 40).get(round % 3);
      long[] weights = random.longs(3, 0, 5).map(weight -> weight * unit).toArray();
      long capacity = round % 10 == 0 ? 1L << 62 : random.nextInt(1, 8) * unit + round % 4 - 1;
      int expected = 0;
      for (int places = 0; places < 8; places++) {
        long[] loads = new long[2];
        for (int item = 0; item < 3; item++) {
          loads[places >> item & 1] += weights[item];
        }
        expected += Math.max(loads[0], loads[1]) <= capacity ? 1 : 0;
      }
      String text =
          "var 0..1: a :: output_var; var 0..1: b :: output_var; var 0..1: c :: output_var;"
              + " constraint %s; solve satisfy;"
                  .formatted(global.formatted(capacity, Arrays.toString(weights)));
      Outcome run = Outcome.of(text, "-a");
      assertEquals(expected, run.solutions(), text);
      assertTrue(run.out().endsWith(expected == 0 ? UNSATISFIABLE : COMPLETE), text);
    }
  }

  @Test
  void aCapacityPastTheRangeIsRefusedOnlyIfItCanBind() {
    String text =
        "var 1..%d: r :: output_var; constraint fzn_cumulative([0, 0], [1, 1], [r, r], 3000000000);"
            + " solve satisfy;";
    assertEquals(9, Outcome.of(text.formatted(9), "-a").solutions());
    String err = Outcome.of(text.formatted(2_000_000_000)).err();
    assertTrue(err.contains("3000000000 is past the limit"), err);
  }

  @Test
  void aScheduleThatOnlyFitsPastTheRangeIsUnknown() {
    String text =
        """
        var int: a; var int: b; var int: c;
        array [1..3] of var int: start :: output_array([0..2]) = [a, b, c];
        constraint int_le(0, a); constraint int_le(0, b); constraint int_le(0, c);
        constraint fzn_disjunctive([a, b, c], [2000000000, 2000000000, 2000000000]);
        solve satisfy;
        """;
    Outcome run = Outcome.of(text);
    assertEquals("=====UNKNOWN=====\n", run.answer());
    assertEquals(
        "warning: m.fzn: 'start[0]' was searched only within 0..2147483646, so there may be"
            + " solutions; give it tighter bounds, or use a larger unit\n",
        run.err());
  }

  @ParameterizedTest
  @CsvSource({"minimize, -2147483646", "maximize, 2147483646"})
  void theEndOfTheRangeIsNoOptimumAndNoBound(String goal, long end) {
    Outcome run = Outcome.of("var int: x :: output_var; solve " + goal + " x;", "-s");
    assertTrue(run.answer().startsWith("x = " + end + ";\n" + SOLUTION + "%%%"), run.out());
    assertFalse(run.out().contains("objectiveBound"), run.out());
    assertTrue(run.err().contains("so there may be better solutions"), run.err());
  }

  @Test
  void aListThatTheRangeCutsShortIsNotComplete() {
    String text =
        """
        var int: x :: output_var; var int: y;
        constraint int_le(0, x);
        constraint int_pow(x, 4, y);
        solve satisfy;
        """;
    Outcome run = Outcome.of(text, "-a");
    assertEquals(216, run.solutions(), "215 has the last fourth power below 2^31");
    assertFalse(run.out().contains(COMPLETE));
    assertTrue(run.err().contains("so there may be more solutions"), run.err());
  }

  @Test
  void aSumPastSixtyFourBitsIsRefusedWithItsPlace() {
    Outcome run =
        Outcome.of(
            """
            var 9000000000000..9000000000005: x;
            constraint int_lin_ne([9000000000000], [x], 1);
            solve satisfy;
            """);
    assertEquals(1, run.status());
    assertEquals(
        "error: m.fzn:2:12: int_lin_ne: its numbers pass 64 bits once they are multiplied out\n",
        run.err());
  }
}
