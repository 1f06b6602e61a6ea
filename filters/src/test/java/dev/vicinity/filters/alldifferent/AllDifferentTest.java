package dev.vicinity.filters.alldifferent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.filters.alldifferent.SmallDomains.Range;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AllDifferentTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 25);

  @ParameterizedTest
  @EnumSource
  void forwardCheckingMatchesBruteForceWithOneFixpoint(Range range) {
    check(
        0, range, random -> small(random, range, AllDifferent::forwardChecking).withOneFixpoint());
  }

  @ParameterizedTest
  @EnumSource
  void boundsConsistencyMatchesBruteForce(Range range) {
    check(1, range, random -> small(random, range, UnaryOperator.identity()));
  }

  @ParameterizedTest
  @EnumSource
  void arcConsistencyMatchesBruteForce(Range range) {
    check(2, range, random -> small(random, range, AllDifferent::arcConsistent));
  }

  @Test
  void largerDivesAgreeOnEveryThreadCount() {
    long leaves =
        Harness.dive(
            0,
            4,
            random ->
                instance(
                    SmallDomains.windows(random, 30, 50, 8),
                    IntStream.range(0, 30).toArray(),
                    random.nextBoolean() ? AllDifferent::arcConsistent : UnaryOperator.identity()));
    assertTrue(leaves > 0);
  }

  @Test
  void anEmptyScopeHolds() {
    for (Decomposition decomposition : Decomposition.values()) {
      assertEquals("[]", SmallDomains.fixpoint(new int[0][], decomposition, AllDifferent::new));
    }
  }

  @Test
  void arcConsistencyKeepsExactlyTheSupportedValues() {
    compare(AllDifferent::arcConsistent, domains -> SmallDomains.supports(domains, (a, b) -> true));
  }

  @Test
  void boundsConsistencyMatchesItsDefinition() {
    compare(UnaryOperator.identity(), domains -> plainFixpoint(domains, true));
  }

  @Test
  void forwardCheckingMatchesItsDefinition() {
    compare(AllDifferent::forwardChecking, domains -> plainFixpoint(domains, false));
  }

  private static void compare(UnaryOperator<AllDifferent> level, Function<int[][], String> plain) {
    Set<String> kinds = new HashSet<>();
    for (int seed = 0; seed < 40 * COUNT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int count = random.nextInt(2, 10);
      int[][] domains = SmallDomains.windows(random, count, random.nextInt(1, count + 1), 5);
      String expected = plain.apply(domains);
      String given = Arrays.deepToString(domains);
      assertEquals(
          expected,
          SmallDomains.fixpoint(
              domains, Decomposition.GLOBAL, variables -> level.apply(new AllDifferent(variables))),
          "seed " + seed + ": " + given);
      kinds.add(expected.equals(given) ? "kept" : expected.startsWith("[") ? "pruned" : expected);
    }
    assertEquals(Set.of("kept", "pruned", SmallDomains.FAILED), kinds);
  }

  /** Removes taken values, and bounds with no support within the others' bounds, one at a time. */
  private static String plainFixpoint(int[][] given, boolean bounds) {
    int[][] domains = given.clone();
    for (int i = 0; i < domains.length; i++) {
      for (int value : domains[i]) {
        if (isTaken(domains, i, value) || (bounds && isUnsupportedBound(domains, i, value))) {
          domains[i] = Arrays.stream(domains[i]).filter(other -> other != value).toArray();
          return domains[i].length == 0 ? SmallDomains.FAILED : plainFixpoint(domains, bounds);
        }
      }
    }
    return Arrays.deepToString(domains);
  }

  private static boolean isTaken(int[][] domains, int position, int value) {
    return IntStream.range(0, domains.length)
        .anyMatch(i -> i != position && Arrays.equals(domains[i], new int[] {value}));
  }

  private static boolean isUnsupportedBound(int[][] domains, int position, int value) {
    int[] own = domains[position];
    if (value != own[0] && value != own[own.length - 1]) {
      return false;
    }
    int[][] hulls =
        Arrays.stream(domains)
            .map(values -> IntStream.rangeClosed(values[0], values[values.length - 1]).toArray())
            .toArray(int[][]::new);
    return !SmallDomains.isSupported(hulls, position, value, (a, b) -> true);
  }

  private static void check(long block, Range range, Function<RandomGenerator, Instance> make) {
    assertTrue(Harness.check(block * 1_000_000 + range.ordinal() * 100_000L, COUNT, make) > 0);
  }

  /** Now and then the scope is empty, or names a variable twice. */
  private static Instance small(
      RandomGenerator random, Range range, UnaryOperator<AllDifferent> level) {
    int count = random.nextInt(1, 7);
    int[][] domains = range.draw(random, count, count + random.nextInt(3));
    int[] scope =
        switch (random.nextInt(12)) {
          case 0 -> new int[0];
          case 1 -> IntStream.rangeClosed(0, count).map(i -> i % count).toArray();
          default -> IntStream.range(0, count).toArray();
        };
    return instance(domains, scope, level);
  }

  private static Instance instance(
      int[][] domains, int[] scope, UnaryOperator<AllDifferent> level) {
    return Instance.of(
            domains,
            tuple -> Arrays.stream(scope).map(i -> tuple[i]).distinct().count() == scope.length,
            (engine, ids) ->
                List.of(
                    level.apply(new AllDifferent(Arrays.stream(scope).map(i -> ids[i]).toArray()))))
        .describedAs("scope " + Arrays.toString(scope));
  }
}
