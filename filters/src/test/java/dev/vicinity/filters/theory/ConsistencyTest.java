package dev.vicinity.filters.theory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.alldifferent.SmallDomains;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * Which decompositions preserve GAC: Theorems 1, 3 and 5 of "Self-decomposable Global Constraints".
 */
class ConsistencyTest {
  /** Each instance is two clusters far apart, checked at the root and after every decision. */
  @Test
  void theorem1ComponentsPreserveGac() {
    int decisions = 0;
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[][] domains = SmallDomains.windows(random, 9, 4, 4);
      for (int i = 0; i < domains.length; i += 2) {
        domains[i] = Arrays.stream(domains[i]).map(value -> value + 20).toArray();
      }
      try (Engine engine = SmallDomains.engine(Decomposition.COMPONENTS)) {
        int[] variables = SmallDomains.variables(engine, domains);
        engine.post(new AllDifferent(variables).arcConsistent());
        for (int next = 0; reachesGac(engine, variables, seed) && next < domains.length; next++) {
          int[] values = SmallDomains.values(engine, variables[next]);
          if (values.length > 1) {
            engine.push();
            engine.remove(variables[next], values[random.nextInt(values.length)]);
            decisions++;
          }
        }
        assertEquals(0, engine.statistics().globalFilterings());
      }
    }
    assertTrue(decisions > 300);
  }

  @Test
  void theorem3NeighbourhoodsDoNotPreserveGac() {
    assertArrayEquals(new int[] {1}, firstOfSeven(Decomposition.GLOBAL));
    assertArrayEquals(new int[] {1}, firstOfSeven(Decomposition.COMPONENTS));
    assertArrayEquals(new int[] {1, 2}, firstOfSeven(Decomposition.NEIGHBOURHOOD));
  }

  /** Four variables fill the places of 1, 2 and 3, but no one value's subset has them all. */
  @Test
  void theorem5ValuesDoNotPreserveGacOnGcc() {
    int[][] domains = {{1, 2}, {1, 2}, {2, 3}, {1, 3}, {1, 4}};
    Function<int[], Constraint> gcc =
        x -> new GlobalCardinality(x).between(1, 0, 2).between(2, 0, 1).between(3, 0, 1);
    assertEquals(
        "[[1, 2], [1, 2], [2, 3], [1, 3], [4]]",
        SmallDomains.fixpoint(domains, Decomposition.GLOBAL, gcc));
    assertEquals(
        Arrays.deepToString(domains), SmallDomains.fixpoint(domains, Decomposition.VALUE, gcc));
  }

  /** Compares a propagation with brute force, and says whether there is a solution. */
  private static boolean reachesGac(Engine engine, int[] variables, int seed) {
    String expected = SmallDomains.supports(domains(engine, variables), (a, b) -> true);
    boolean consistent = engine.propagate() == Outcome.CONSISTENT;
    assertEquals(
        expected,
        consistent ? Arrays.deepToString(domains(engine, variables)) : SmallDomains.FAILED,
        "seed " + seed);
    return consistent;
  }

  private static int[][] domains(Engine engine, int[] variables) {
    return Arrays.stream(variables)
        .mapToObj(variable -> SmallDomains.values(engine, variable))
        .toArray(int[][]::new);
  }

  private static int[] firstOfSeven(Decomposition decomposition) {
    int[][] domains = {{1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 6}, {5, 6}, {2, 5}};
    try (Engine engine = SmallDomains.engine(decomposition)) {
      int[] x = SmallDomains.variables(engine, domains);
      Constraint links =
          new SomeDifferent(
              x, new int[] {0, 1, 2, 3, 4, 5, 2, 6}, new int[] {1, 2, 3, 4, 5, 6, 5, 0});
      engine.post(links);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      return SmallDomains.values(engine, x[0]);
    }
  }
}
