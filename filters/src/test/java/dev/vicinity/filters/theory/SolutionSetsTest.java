package dev.vicinity.filters.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.alldifferent.SmallDomains;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Theorems 2 and 4 of "Self-decomposable Global Constraints": components, neighbourhoods and values
 * give the same solutions, which are those of a plain predicate.
 */
class SolutionSetsTest {
  private static final int SIZE = 5;
  private static final int[] WEIGHTS = {3, 2, 2, 1, 4};
  private static final int[] FROM = {0, 1, 2, 3, 4, 0};
  private static final int[] TO = {1, 2, 3, 4, 0, 2};

  enum Kind {
    ALLDIFFERENT(AllDifferent::new, tuple -> Arrays.stream(tuple).distinct().count() == SIZE),
    SOMEDIFFERENT(
        x -> new SomeDifferent(x, FROM, TO),
        tuple -> IntStream.range(0, FROM.length).allMatch(i -> tuple[FROM[i]] != tuple[TO[i]])),
    GCC(
        x -> new GlobalCardinality(x).between(1, 0, 1).between(2, 0, 2),
        tuple -> items(i -> tuple[i] == 1).count() <= 1 && items(i -> tuple[i] == 2).count() <= 2),
    BINPACKING(
        x -> BinPacking.withCapacity(x, WEIGHTS, 5),
        tuple ->
            Arrays.stream(tuple)
                .allMatch(bin -> items(i -> tuple[i] == bin).map(i -> WEIGHTS[i]).sum() <= 5));

    private final Function<int[], Constraint> constraint;
    private final Predicate<int[]> predicate;

    Kind(Function<int[], Constraint> constraint, Predicate<int[]> predicate) {
      this.constraint = constraint;
      this.predicate = predicate;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theorem2ComponentsAndNeighbourhoodsHaveTheSameSolutions(Kind kind) {
    compare(kind, Decomposition.COMPONENTS, Decomposition.NEIGHBOURHOOD);
  }

  @ParameterizedTest
  @EnumSource
  void theorem4ValuesAndNeighbourhoodsHaveTheSameSolutions(Kind kind) {
    compare(kind, Decomposition.VALUE, Decomposition.VALUE_GROUPS, Decomposition.NEIGHBOURHOOD);
  }

  private static IntStream items(IntPredicate test) {
    return IntStream.range(0, SIZE).filter(test);
  }

  private static void compare(Kind kind, Decomposition... decompositions) {
    int accepted = 0;
    int rejected = 0;
    for (int seed = 0; seed < 40; seed++) {
      int[][] domains = SmallDomains.windows(new SplittableRandom(seed), SIZE, 5, 4);
      List<int[]> tuples = enumerate(domains, Decomposition.GLOBAL, x -> engine -> List.of());
      Object[] expected = tuples.stream().filter(kind.predicate).toArray();
      for (Decomposition decomposition : decompositions) {
        assertEquals(
            Arrays.deepToString(expected),
            Arrays.deepToString(enumerate(domains, decomposition, kind.constraint).toArray()),
            decomposition + ", seed " + seed);
      }
      accepted += expected.length;
      rejected += tuples.size() - expected.length;
    }
    assertTrue(accepted > 0 && rejected > 0);
  }

  /** The leaves of a complete search, in lexicographic order. */
  private static List<int[]> enumerate(
      int[][] domains, Decomposition decomposition, Function<int[], Constraint> constraint) {
    try (Engine engine = SmallDomains.engine(decomposition)) {
      int[] variables = SmallDomains.variables(engine, domains);
      engine.post(constraint.apply(variables));
      List<int[]> leaves = new ArrayList<>();
      branch(engine, variables, 0, leaves);
      assertEquals(0, engine.statistics().fallbacks());
      return leaves;
    }
  }

  private static void branch(Engine engine, int[] variables, int next, List<int[]> leaves) {
    if (engine.propagate() == Outcome.FAILED) {
      return;
    }
    if (next == SIZE) {
      leaves.add(Arrays.stream(variables).map(engine.domains()::min).toArray());
      return;
    }
    for (int value : SmallDomains.values(engine, variables[next])) {
      engine.push();
      engine.fix(variables[next], value);
      branch(engine, variables, next + 1, leaves);
      engine.pop();
    }
  }
}
