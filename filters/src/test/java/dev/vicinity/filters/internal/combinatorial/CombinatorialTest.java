package dev.vicinity.filters.internal.combinatorial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CombinatorialTest {
  @Test
  void circuitHasTheSolutionsOfBruteForce() {
    assertTrue(Harness.check(0, 150, CombinatorialTest::circuit) > 1000);
  }

  @Test
  void tableHasTheSolutionsOfBruteForce() {
    assertTrue(Harness.check(0, 150, CombinatorialTest::table) > 1000);
  }

  @Test
  void inverseHasTheSolutionsOfBruteForce() {
    assertTrue(Harness.check(0, 150, CombinatorialTest::inverse) > 1000);
  }

  @Test
  void valueCountHasTheSolutionsOfBruteForce() {
    assertTrue(Harness.check(0, 150, CombinatorialTest::valueCount) > 1000);
  }

  @Test
  void circuitFailsAtOnceWhenNoArcLeavesSomeNodes() {
    for (int[][] arcs :
        List.of(
            new int[][] {{1, 2, 3}, {0, 2, 4}, {0, 1, 5}, {4, 5}, {3, 5}, {3, 4}},
            new int[][] {{1, 2}, {0, 2}, {0, 1}, {0, 4, 5}, {1, 3, 5}, {2, 3, 4}})) {
      try (Engine engine = new Engine()) {
        Circuit.post(engine, Arrays.stream(arcs).mapToInt(engine::newVariableOf).toArray(), 0);
        assertEquals(Outcome.FAILED, engine.propagate());
      }
    }
  }

  @Test
  void aPathMayNotCloseEarly() {
    try (Engine engine = new Engine()) {
      int[] next = IntStream.range(0, 5).map(node -> engine.newVariable(0, 4)).toArray();
      Circuit.post(engine, next, 0);
      engine.fix(next[3], 1);
      engine.fix(next[1], 4);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertFalse(engine.domains().contains(next[4], 3));
    }
  }

  @Test
  void tableLeavesOnlySupportedValuesOfAWideVariable() {
    try (Engine engine = new Engine()) {
      int[] xs = {engine.newVariable(-2_000_000_000, 2_000_000_000), engine.newVariable(0, 1)};
      int[][] rows = {{-1_900_000_000, 0}, {5, 2}, {7, 1}, {1_900_000_000, 0}};
      engine.postPropagator(new Table(xs, new Tuples(2, rows)));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(3, engine.domains().size(xs[0]));
    }
  }

  private static Instance circuit(RandomGenerator random) {
    int nodes = random.nextInt(1, 7);
    int first = random.nextInt(-2, 3);
    return instance(
        domains(random, nodes, first - 1, first + nodes, nodes > 5 ? 4 : 6),
        next -> {
          long reached =
              IntStream.iterate(first, node -> next[Math.floorMod(node - first, nodes)])
                  .skip(1)
                  .limit(nodes)
                  .filter(node -> first <= node && node < first + nodes)
                  .distinct()
                  .count();
          return reached == nodes
              && Arrays.stream(next).distinct().count() == nodes
              && Arrays.stream(next).allMatch(node -> first <= node && node < first + nodes);
        },
        (engine, ids) -> Circuit.post(engine, ids, first));
  }

  private static Instance table(RandomGenerator random) {
    int columns = random.nextInt(1, 5);
    int[][] rows = new int[random.nextInt(25)][];
    Arrays.setAll(rows, row -> random.ints(columns, -1, 3).toArray());
    return instance(
        domains(random, columns, -2, 3, 8),
        values -> Arrays.stream(rows).anyMatch(row -> Arrays.equals(row, values)),
        (engine, ids) -> engine.postPropagator(new Table(ids, new Tuples(columns, rows))));
  }

  /** In a third of these, the function is its own inverse. */
  private static Instance inverse(RandomGenerator random) {
    int size = random.nextInt(1, 4);
    int first = random.nextInt(2);
    boolean own = random.nextInt(3) == 0;
    int other = own ? first : random.nextInt(2);
    int from = own ? 0 : size;
    return instance(
        domains(random, from + size, 0, size, 7),
        values ->
            IntStream.range(0, size)
                .allMatch(
                    i -> {
                      int j = values[i] - other;
                      return 0 <= j && j < size && values[from + j] == first + i;
                    }),
        (engine, ids) ->
            Channel.post(
                engine,
                Arrays.copyOf(ids, size),
                first,
                Arrays.copyOfRange(ids, from, from + size),
                other));
  }

  /** The count is the last variable, and may be among those that are counted. */
  private static Instance valueCount(RandomGenerator random) {
    int size = random.nextInt(5);
    int counted = size + (random.nextInt(5) == 0 ? 1 : 0);
    return instance(
            domains(random, size + 1, -1, 4, random.nextInt(2, 5)),
            values -> Arrays.stream(values, 0, counted).distinct().count() == values[size],
            (engine, ids) ->
                engine.postPropagator(new ValueCount(Arrays.copyOf(ids, counted), ids[size])))
        .notMonotone();
  }

  private static int[][] domains(RandomGenerator random, int count, int low, int high, int draws) {
    int[][] domains = new int[count][];
    Arrays.setAll(domains, i -> random.ints(draws, low, high + 1).toArray());
    return domains;
  }

  private static Instance instance(
      int[][] domains, Predicate<int[]> holds, BiConsumer<Engine, int[]> posting) {
    return Instance.of(
        domains,
        holds,
        (engine, ids) -> {
          posting.accept(engine, ids);
          return List.of();
        });
  }
}
