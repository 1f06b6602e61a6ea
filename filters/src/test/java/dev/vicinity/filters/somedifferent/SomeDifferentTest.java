package dev.vicinity.filters.somedifferent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.SmallDomains;
import dev.vicinity.filters.alldifferent.SmallDomains.Range;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SomeDifferentTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 25);

  /** Now and then a variable stands at two positions, or is linked to itself. */
  @ParameterizedTest
  @EnumSource
  void matchesBruteForce(Range range) {
    long leaves =
        Harness.check(
            range.ordinal() * 100_000L,
            COUNT,
            random -> {
              int count = random.nextInt(1, 7);
              int size = count + (random.nextInt(4) == 0 ? 1 : 0);
              int[] scope = IntStream.range(0, size).map(i -> i % count).toArray();
              int loop = random.nextInt(10 * size);
              int[][] links = links(size, (a, b) -> a < b ? random.nextInt(5) < 3 : a == loop);
              return instance(range.draw(random, count, random.nextInt(2, 5)), scope, links);
            });
    assertTrue(leaves > 0);
  }

  /** Which cliques are chosen depends on the domains, so the rule is not monotone. */
  @Test
  void largerDivesAgreeOnEveryThreadCount() {
    long leaves =
        Harness.dive(
            0,
            3,
            random ->
                instance(
                        SmallDomains.windows(random, 30, 4, 7),
                        IntStream.range(0, 30).toArray(),
                        links(30, (a, b) -> a < b && b - a < 5 && random.nextInt(4) > 0))
                    .notMonotone());
    assertTrue(leaves > 0);
  }

  @Test
  void smallPartsKeepExactlyTheSupportedValues() {
    int pruned = 0;
    for (int seed = 0; seed < 40 * COUNT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int count = random.nextInt(3, 12);
      int[][] domains = SmallDomains.windows(random, count, 2, random.nextInt(3, 7));
      int[][] links = links(count, (a, b) -> a < b && random.nextInt(count) < 4);
      String expected = SmallDomains.supports(domains, linked(count, links));
      assertEquals(expected, fixpoint(domains, Decomposition.GLOBAL, links), "seed " + seed);
      assertEquals(expected, fixpoint(domains, Decomposition.COMPONENTS, links), "seed " + seed);
      pruned += expected.startsWith("[") && !expected.equals(Arrays.deepToString(domains)) ? 1 : 0;
    }
    assertTrue(pruned > COUNT);
  }

  @ParameterizedTest
  @EnumSource
  void largePartsKeepAPlantedSolution(Decomposition decomposition) {
    for (int seed = 0; seed < COUNT; seed++) {
      RandomGenerator random = new SplittableRandom(seed);
      int[] planted = random.ints(40, 0, 6).toArray();
      int[][] links = links(40, (a, b) -> planted[a] < planted[b] && random.nextInt(3) > 0);
      try (Engine engine = SmallDomains.engine(decomposition)) {
        int[] variables =
            Arrays.stream(planted)
                .map(v -> engine.newVariableOf(v, (v + random.nextInt(1, 6)) % 6, (v + 1) % 6))
                .toArray();
        engine.post(new SomeDifferent(variables, links[0], links[1]));
        for (int i = 0; i < planted.length; i++) {
          assertEquals(Outcome.CONSISTENT, engine.propagate(), "seed " + seed);
          assertTrue(engine.fix(variables[i], planted[i]), "seed " + seed);
        }
      }
    }
  }

  /** The sizes reach the uncapped search, the cap, and cliques alone. */
  @ParameterizedTest
  @ValueSource(ints = {3, 8, 9, 16, 17, 200})
  void aCliqueTakesItsValuesFromAWideMember(int size) {
    int[][] links = links(size, (a, b) -> a < b);
    try (Engine engine = new Engine()) {
      int[] variables =
          IntStream.range(0, size).map(i -> engine.newVariable(1, size - 1)).toArray();
      variables[0] = engine.newVariable(-Domains.LIMIT, Domains.LIMIT);
      engine.removeRange(variables[0], -1_000_000, -1);
      engine.post(new SomeDifferent(variables, links[0], links[1]));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(size, engine.domains().next(variables[0], 0));
      assertEquals(2L * Domains.LIMIT + 2 - 1_000_000 - size, engine.domains().size(variables[0]));
    }
    int[][] pigeons = new int[size][];
    Arrays.fill(pigeons, IntStream.range(1, size).toArray());
    assertEquals(SmallDomains.FAILED, fixpoint(pigeons, Decomposition.GLOBAL, links));
  }

  @Test
  void anOddCycleOfTwoValuesFailsUpToSixteenVariables() {
    for (int size = 3; size <= 16; size++) {
      int last = size - 1;
      int[][] domains = new int[size][];
      Arrays.fill(domains, new int[] {0, 1});
      assertEquals(
          size % 2 == 1 ? SmallDomains.FAILED : Arrays.deepToString(domains),
          fixpoint(
              domains, Decomposition.GLOBAL, links(size, (a, b) -> b == a + 1 || b == a + last)));
    }
  }

  @Test
  void linksOfARepeatedVariableAreSeenTogether() {
    int[][] domains = {{0, 1, 2}, {0, 1}, {0, 1}};
    assertEquals(
        "[[2], [0, 1], [0, 1]]",
        SmallDomains.fixpoint(
            domains,
            Decomposition.AUTO,
            x ->
                new SomeDifferent(
                    new int[] {x[0], x[1], x[2], x[0]}, new int[] {0, 1, 2}, new int[] {1, 2, 3})));
  }

  @Test
  void aHubIsFilteredInTheNeighbourhoodOfALeaf() {
    int size = 300;
    int[][] links = links(size, (a, b) -> a < b && (a == 0 || (a == 1 && b == 2)));
    try (Engine engine = new Engine()) {
      int[] variables = IntStream.range(0, size).map(i -> engine.newVariable(0, 3)).toArray();
      engine.post(new SomeDifferent(variables, links[0], links[1]));
      engine.push();
      engine.removeAbove(variables[1], 1);
      engine.removeAbove(variables[2], 1);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertArrayEquals(new int[] {2, 3}, SmallDomains.values(engine, variables[0]));
    }
  }

  @Test
  void aDecisionOnALongBandFiltersOnlyNearby() {
    int size = 100_000;
    int[] from = IntStream.range(0, 2 * size - 4).map(link -> link / 2).toArray();
    int[] to = IntStream.range(0, from.length).map(link -> link / 2 + 1 + link % 2).toArray();
    try (Engine engine = new Engine()) {
      int[] variables = IntStream.range(0, size).map(i -> engine.newVariable(0, 3)).toArray();
      engine.post(new SomeDifferent(variables, from, to));
      engine.push();
      long before = engine.statistics().work();
      engine.fix(variables[size / 2], 0);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertFalse(engine.domains().contains(variables[size / 2 + 2], 0));
      assertTrue(engine.statistics().work() - before < 100);
    }
  }

  @Test
  void anEmptyScopeHoldsAndBadLinksAreRefused() {
    assertEquals("[]", fixpoint(new int[0][], Decomposition.AUTO, new int[2][0]));
    int[] two = {0, 1};
    assertThrows(IllegalArgumentException.class, () -> new SomeDifferent(two, two, new int[1]));
    assertEquals(
        "link 1 names position 2 of 2 variables",
        assertThrows(
                IllegalArgumentException.class, () -> new SomeDifferent(two, two, new int[] {1, 2}))
            .getMessage());
  }

  private static String fixpoint(int[][] domains, Decomposition decomposition, int[][] links) {
    return SmallDomains.fixpoint(
        domains, decomposition, variables -> new SomeDifferent(variables, links[0], links[1]));
  }

  /** The first ends and the second ends of the ordered pairs that pass a test. */
  private static int[][] links(int size, BiPredicate<Integer, Integer> test) {
    int[] pairs =
        IntStream.range(0, size * size).filter(p -> test.test(p / size, p % size)).toArray();
    return new int[][] {
      Arrays.stream(pairs).map(pair -> pair / size).toArray(),
      Arrays.stream(pairs).map(pair -> pair % size).toArray()
    };
  }

  private static BiPredicate<Integer, Integer> linked(int size, int[][] links) {
    boolean[][] matrix = new boolean[size][size];
    for (int link = 0; link < links[0].length; link++) {
      matrix[links[0][link]][links[1][link]] = true;
    }
    return (a, b) -> matrix[a][b] || matrix[b][a];
  }

  private static Instance instance(int[][] domains, int[] scope, int[][] links) {
    return Instance.of(
            domains,
            tuple ->
                IntStream.range(0, links[0].length)
                    .allMatch(i -> tuple[scope[links[0][i]]] != tuple[scope[links[1][i]]]),
            (engine, ids) ->
                List.of(
                    new SomeDifferent(
                        Arrays.stream(scope).map(i -> ids[i]).toArray(), links[0], links[1])))
        .describedAs("scope " + Arrays.toString(scope) + ", links " + Arrays.deepToString(links));
  }
}
