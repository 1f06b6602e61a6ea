package dev.vicinity.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.Subset;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The subject is ALLDIFFERENT by forward checking, whole and with one fault at a time. */
class HarnessTest {
  private static final Filter FORWARD = HarnessTest::forwardCheck;

  @Test
  void acceptsASoundConstraintAtBothLimitsOfTheValues() {
    for (int base : new int[] {-Domains.LIMIT, -3, Domains.LIMIT - 6}) {
      assertTrue(
          Harness.check(
                  0, 20, random -> different(random, 4, base, plain(FORWARD)).withOneFixpoint())
              > 0);
    }
  }

  @Test
  void divesReachSolutionsOfLargeInstances() {
    assertTrue(Harness.dive(0, 3, random -> chain(random, plain(FORWARD)).withOneFixpoint()) > 0);
  }

  @Test
  void acceptsAGlobalRule() {
    assertTrue(
        Harness.check(0, 8, small((engine, x) -> List.of(Rule.global(Scope.of(x), () -> FORWARD))))
            > 0);
  }

  @Test
  void catchesAnUnsoundFilterAndItsSeedReplaysTheFault() {
    var instances =
        small(
            plain(
                (subset, domains, delta) ->
                    delta.remove(subset.variable(0), 5) && forwardCheck(subset, domains, delta)));
    String message = assertCaught("lost the solution [", instances);
    long seed = Long.parseLong(message.replaceAll("(?s).*\nseed: (\\d+).*", "$1"));
    assertEquals(
        message,
        assertThrows(AssertionError.class, () -> Harness.check(seed, 1, instances)).getMessage());
    assertTrue(message.contains("domains: [[") && message.contains("configuration: "), message);
  }

  @Test
  void catchesAFilterThatChecksNothing() {
    Instance.Builder idle = plain((subset, domains, delta) -> true);
    assertCaught("accepted the non-solution [", small(idle));
    assertThrows(AssertionError.class, () -> Harness.dive(0, 1, random -> chain(random, idle)));
  }

  @Test
  void catchesARuleThatIsNotDecomposable() {
    Filter someZero =
        (subset, domains, delta) ->
            IntStream.range(0, subset.size())
                .anyMatch(i -> domains.contains(subset.variable(i), 0));
    int[][] domains = {{0, 1}, {0, 2}, {3, 4}};
    String message =
        assertCaught(
            "lost the solution",
            random -> Instance.of(domains, x -> x[0] == 0 || x[1] == 0, plain(someZero)));
    assertFalse(message.contains("GLOBAL"), message);
  }

  @Test
  void catchesStateThatOutlivesAPop() {
    Instance.Builder stale =
        (engine, x) -> {
          // It prunes for each value only the first time, and else just checks.
          Set<Integer> handled = new HashSet<>();
          Filter filter =
              (subset, domains, delta) -> {
                boolean news = false;
                for (int variable : x) {
                  news |= domains.isFixed(variable) && handled.add(domains.min(variable));
                }
                return !(news || Arrays.stream(x).allMatch(domains::isFixed))
                    || forwardCheck(subset, domains, delta);
              };
          return List.of(Rule.global(Scope.of(x), () -> filter));
        };
    assertCaught("after a pop", small(stale));
  }

  @Test
  void catchesAFilterThatDependsOnItsWorker() {
    Thread caller = Thread.currentThread();
    Filter lazyOnThePool =
        (subset, domains, delta) ->
            (!Thread.currentThread().equals(caller)
                    && IntStream.range(0, subset.size())
                        .anyMatch(i -> !domains.isFixed(subset.variable(i))))
                || forwardCheck(subset, domains, delta);
    Instance.Builder global = (engine, x) -> List.of(Rule.global(Scope.of(x), () -> lazyOnThePool));
    String message = assertCaught("", random -> different(random, 4, 0, global).notMonotone());
    assertFalse(message.contains("threads 1"), message);
  }

  @Test
  void catchesARuleWeakerThanItsOracle() {
    Filter checkOnly =
        (subset, domains, delta) ->
            IntStream.range(0, subset.size()).anyMatch(i -> !domains.isFixed(subset.variable(i)))
                || forwardCheck(subset, domains, delta);
    assertCaught(
        "differs from the oracle's",
        random -> different(random, 4, 0, plain(checkOnly)).withOracle(plain(FORWARD)));
  }

  @Test
  void acceptsARightReasonAndCatchesOneThatLacksAFact() {
    assertTrue(Harness.check(0, 20, small(plain(new Explained(true)))) > 0);
    String message = assertCaught("is wrong: it excludes", small(plain(new Explained(false))));
    assertTrue(message.startsWith("the reason [") && message.contains("explanations"), message);
  }

  @Test
  void reportsAnExceptionWithItsSeed() {
    assertCaught(
        "IllegalStateException: broken\nseed: 0",
        small(
            plain(
                (subset, domains, delta) -> {
                  throw new IllegalStateException("broken");
                })));
  }

  @Test
  void refusesWhatItCannotCheck() {
    assertThrows(IllegalArgumentException.class, () -> Harness.check(0, 0, small(plain(FORWARD))));
    assertThrows(
        IllegalArgumentException.class,
        () -> Harness.check(0, 1, random -> different(random, 60, 0, plain(FORWARD))));
    assertThrows(
        IllegalArgumentException.class,
        () -> Instance.of(new int[][] {{}}, x -> true, plain(FORWARD)));
  }

  /** Blames the fixed variables for a removal: by both bounds, or wrongly by one. */
  private record Explained(boolean bothBounds) implements Filter {
    @Override
    public boolean filter(Subset subset, Domains domains, Delta delta) {
      return forwardCheck(subset, domains, delta);
    }

    @Override
    public boolean explain(Reason reason) {
      if (reason.isFailure()) {
        return false;
      }
      Subset items = reason.items();
      for (int i = 0; i < items.size(); i++) {
        int other = items.variable(i);
        int value = reason.min(other);
        if (other != reason.variable() && value == reason.max(other)) {
          reason.atLeast(other, value);
          reason.atMost(other, bothBounds ? value : Long.MAX_VALUE);
        }
      }
      return true;
    }
  }

  private static String assertCaught(String fault, Function<RandomGenerator, Instance> instances) {
    String message =
        assertThrows(AssertionError.class, () -> Harness.check(0, 40, instances)).getMessage();
    assertTrue(message.contains(fault), message);
    return message;
  }

  private static Instance.Builder plain(Filter filter) {
    return (engine, x) -> List.of(Rule.decomposable(Scope.of(x), () -> filter));
  }

  private static Function<RandomGenerator, Instance> small(Instance.Builder builder) {
    return random -> different(random, 4, 0, builder);
  }

  private static Instance different(
      RandomGenerator random, int size, int base, Instance.Builder builder) {
    int[][] domains = new int[size][];
    Arrays.setAll(
        domains, i -> random.ints(random.nextInt(1, 6), base + i, base + i + 4).toArray());
    return different(domains, builder);
  }

  /** Forty variables with room to spare, each overlapping the next few. */
  private static Instance chain(RandomGenerator random, Instance.Builder builder) {
    int[][] domains = new int[40][];
    Arrays.setAll(domains, i -> random.ints(8, 2 * i, 2 * i + 8).toArray());
    return different(domains, builder);
  }

  private static Instance different(int[][] domains, Instance.Builder builder) {
    return Instance.of(domains, x -> Arrays.stream(x).distinct().count() == x.length, builder);
  }

  private static boolean forwardCheck(Subset subset, Domains domains, Delta delta) {
    for (int i = 0; i < subset.size(); i++) {
      for (int j = 0; j < subset.size() && domains.isFixed(subset.variable(i)); j++) {
        if (i != j && !delta.remove(subset.variable(j), domains.min(subset.variable(i)))) {
          return false;
        }
      }
    }
    return true;
  }
}
