package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which subsets a filter is given, against their definitions. */
class DecompositionTest {
  private static final int VALUES = 30;
  private static final EngineOptions NO_FALLBACK =
      EngineOptions.defaults().withThreads(1).withAlpha(Double.POSITIVE_INFINITY);

  private final List<Set<Integer>> seen = new ArrayList<>();

  @Test
  void theSubsetsAroundAChangeAreThoseOfTheDefinitions() {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      try (Engine engine = new Engine(NO_FALLBACK.withArcBudget(seed % 2 * 10_000))) {
        int size = 1 + random.nextInt(40);
        for (int i = 0; i < size; i++) {
          int low = random.nextInt(VALUES - 6);
          engine.newVariableOf(random.ints(5, low, low + 1 + random.nextInt(6)).toArray());
        }
        Posting posting = engine.post(spy(size));
        engine.push();
        for (int step = 0; step < 30; step++) {
          int item = random.nextInt(size);
          if (engine.depth() > 1 && random.nextInt(4) == 0) {
            engine.pop();
          } else if (!engine.domains().isFixed(item)) {
            engine.push();
            engine.remove(item, engine.domains().next(item, engine.domains().min(item)));
            checkOne(engine, posting, item, random, "seed " + seed);
          }
        }
      }
    }
  }

  @Test
  void subsetsPastAlphaTimesNBecomeOneGlobalPass() {
    try (Engine engine = new Engine(NO_FALLBACK.withAlpha(1))) {
      for (int i = 0; i < 6; i++) {
        engine.newVariable(i / 3 * 100, i / 3 * 100 + 9);
      }
      engine.post(spy(6));
      engine.propagate();
      seen.clear();
      engine.remove(0, 5);
      engine.remove(3, 105);
      engine.propagate();
      assertEquals(List.of(Set.of(0, 1, 2), Set.of(3, 4, 5)), seen);
      seen.clear();
      IntStream.range(0, 3).forEach(variable -> engine.remove(variable, 6));
      engine.propagate();
      assertEquals(List.of(Set.of(0, 1, 2, 3, 4, 5)), seen);
      assertEquals(2, engine.statistics().localFilterings());
      assertEquals(2, engine.statistics().globalFilterings());
      assertEquals(2, engine.statistics().fallbacks());
    }
  }

  @Test
  void aConditionSkipsAnythingButAFixedItem() {
    try (Engine engine = new Engine(NO_FALLBACK)) {
      int x = engine.newVariable(0, 9);
      engine.post(spy(1)).when((domains, item) -> false);
      engine.propagate();
      seen.clear();
      engine.removeBelow(x, 8);
      engine.propagate();
      assertEquals(List.of(), seen);
      engine.removeBelow(x, 9);
      engine.propagate();
      assertEquals(List.of(Set.of(0)), seen);
    }
  }

  @Test
  void valuesThatTheSameItemsShareAreOneJobHoweverMany() {
    try (Engine engine = new Engine(NO_FALLBACK.withDecomposition(Decomposition.VALUE))) {
      engine.newVariable(-Domains.LIMIT, 5);
      engine.newVariable(0, Domains.LIMIT);
      engine.post(spy(2));
      engine.propagate();
      assertEquals(List.of(Set.of(0), Set.of(0, 1), Set.of(1)), seen);
    }
  }

  @Test
  void aGlobalRuleRefusesToBeDecomposed() {
    try (Engine engine = new Engine(NO_FALLBACK.withDecomposition(Decomposition.VALUE))) {
      int[] apart = {engine.newVariable(0, 1), engine.newVariable(5, 6)};
      Rule rule = Rule.global(Scope.of(apart), this::recorder);
      Posting posting = engine.post(rule);
      assertThrows(IllegalArgumentException.class, () -> posting.decompose(Decomposition.VALUE));
      assertThrows(IllegalArgumentException.class, () -> rule.preferring(Decomposition.VALUE));
      engine.propagate();
      assertEquals(List.of(Set.of(0, 1)), seen);
    }
  }

  private void checkOne(Engine engine, Posting posting, int item, Random random, String seed) {
    Domains domains = engine.domains();
    Set<Set<Integer>> expected = new HashSet<>();
    int kind = random.nextInt(6);
    if (kind == 0) {
      posting.decompose(Decomposition.NEIGHBOURHOOD);
      expected.add(reachable(domains, Set.of(item)));
    } else if (kind == 1) {
      posting.decompose(Decomposition.COMPONENTS);
      Set<Integer> component = Set.of(item);
      while (!component.equals(reachable(domains, component))) {
        component = reachable(domains, component);
      }
      expected.add(component);
    } else {
      int[] groupOf = group(posting, kind);
      for (int group : those(VALUES, value -> domains.contains(item, value))) {
        Set<Integer> values = those(VALUES, value -> groupOf[value] == groupOf[group]);
        expected.add(holding(domains, values));
      }
    }
    seen.clear();
    engine.propagate();
    assertEquals(expected, Set.copyOf(seen), seed + ", kind " + kind);
  }

  private static int[] group(Posting posting, int kind) {
    IntStream values = IntStream.range(0, VALUES);
    posting.decompose(kind == 2 ? Decomposition.VALUE : Decomposition.VALUE_GROUPS);
    if (kind == 3) {
      posting.groupBy(ValueGroups.ofWidth(4));
      return values.map(value -> value / 4).toArray();
    }
    if (kind == 4) {
      posting.groupBy(ValueGroups.startingAt(17, 5));
      return values.map(value -> value < 5 ? 0 : value < 17 ? 1 : 2).toArray();
    }
    if (kind == 5) {
      posting.groupBy(ValueGroups.of(new int[] {3, 4, 20}, new int[] {15, 5}));
      return values.map(v -> v == 4 || v == 20 ? 3 : v == 15 ? 5 : v).toArray();
    }
    return values.toArray();
  }

  private static Set<Integer> reachable(Domains domains, Set<Integer> items) {
    return holding(
        domains, those(VALUES, value -> items.stream().anyMatch(i -> domains.contains(i, value))));
  }

  private static Set<Integer> holding(Domains domains, Set<Integer> values) {
    return those(domains.count(), i -> values.stream().anyMatch(v -> domains.contains(i, v)));
  }

  private static Set<Integer> those(int size, IntPredicate test) {
    return IntStream.range(0, size).filter(test).boxed().collect(Collectors.toSet());
  }

  private Rule spy(int size) {
    return Rule.decomposable(Scope.of(IntStream.range(0, size).toArray()), this::recorder);
  }

  private Filter recorder() {
    return (subset, domains, delta) -> {
      Set<Integer> items = new TreeSet<>();
      for (int i = 0; i < subset.size(); i++) {
        assertTrue(items.add(subset.item(i)), "an item is in a subset twice");
      }
      return seen.add(items);
    };
  }
}
