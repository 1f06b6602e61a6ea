package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Steps in shards, against the same steps taken whole and on other numbers of threads. */
class ShardsTest {
  private static final EngineOptions WHOLE =
      EngineOptions.defaults().withThreads(1).withShardSize(Integer.MAX_VALUE);

  private final ForkJoinPool pool = new ForkJoinPool(7);

  @AfterEach
  void endPool() {
    pool.shutdown();
  }

  @Test
  void precedencesReachTheSameFixpointAcrossBorders() {
    int consistent = 0;
    for (int seed = 0; seed < 60; seed++) {
      List<Object> whole = network(WHOLE, seed, false);
      assertEquals(whole, network(WHOLE.withShardSize(1 << seed % 7), seed, false), "seed " + seed);
      consistent += whole.contains(Outcome.CONSISTENT) ? 1 : 0;
      if (seed % 10 == 0) {
        List<Object> one = network(pooled(1), seed, true);
        assertEquals(one, network(pooled(2), seed, true), "seed " + seed);
        assertEquals(one, network(pooled(8), seed, true), "seed " + seed);
      }
    }
    assertTrue(consistent > 15 && consistent < 58, consistent + " networks were consistent");
  }

  @Test
  void aPositiveCycleThroughEveryShardFailsInLinearWork() {
    int size = 5000;
    try (Engine engine = new Engine(WHOLE.withShardSize(4))) {
      for (int i = 0; i < size; i++) {
        engine.newVariable(0, Domains.LIMIT);
      }
      for (int i = 0; i < size; i++) {
        engine.postPrecedence(i, 1, (i + 1) % size);
      }
      assertEquals(Outcome.FAILED, engine.propagate());
      assertTrue(engine.statistics().work() < 20L * size, "work " + engine.statistics().work());
    }
  }

  @Test
  void theInboxGivesOneResultWhateverTheArrivalAndTheThreads() {
    for (int seed = 0; seed < 30; seed++) {
      List<Object> expected = inbox(WHOLE, seed, 0);
      assertEquals(expected, inbox(pooled(1), seed, 1), "seed " + seed);
      assertEquals(expected, inbox(pooled(2), seed, 2), "seed " + seed);
      assertEquals(expected, inbox(pooled(8), seed, 3), "seed " + seed);
    }
  }

  @Test
  void aRuleThatIsNotConcurrentIsPlannedOnTheEnginesThread() {
    Set<Thread> asking = ConcurrentHashMap.newKeySet();
    Condition noting = (domains, item) -> asking.add(Thread.currentThread()) || item >= 0;
    Scope scope =
        new Scope() {
          @Override
          public int size() {
            return 200;
          }

          @Override
          public int arity(int item) {
            return 1;
          }

          @Override
          public int variable(int item, int slot) {
            return item;
          }

          @Override
          public long low(Domains domains, int item, int axis) {
            asking.add(Thread.currentThread());
            return domains.min(item);
          }

          @Override
          public long high(Domains domains, int item, int axis) {
            return domains.max(item);
          }
        };
    int[] variables = IntStream.range(0, scope.size()).toArray();
    Supplier<Filter> idle = () -> (subset, domains, delta) -> true;
    try (Engine engine = new Engine(pooled(8))) {
      Arrays.stream(variables).forEach(item -> engine.newVariable(item, item + 9));
      for (int copy = 0; copy < 3; copy++) {
        engine.post(Rule.decomposable(scope, idle));
        engine.post(Rule.decomposable(Scope.of(variables), idle).wakingOn(noting));
        engine.post(Rule.decomposable(Scope.of(variables), idle).concurrent()).when(noting);
      }
      for (int step = 1; step < 9; step++) {
        for (int item : variables) {
          engine.removeBelow(item, item + step);
        }
        engine.push();
      }
    }
    assertEquals(Set.of(Thread.currentThread()), asking);
  }

  @Test
  void aFallbackIsCutWhereItsRuleAllowsAndCountsAsOnePass() {
    for (Split split : Split.values()) {
      List<Integer> sizes = new ArrayList<>();
      try (Engine engine = new Engine(WHOLE.withShardSize(10).withAlpha(0))) {
        // Two components of 200. Only in the second does any value stay free.
        int[] variables = new int[400];
        for (int i = 0; i < variables.length; i++) {
          variables[i] =
              i < 200 ? engine.newVariable(i, i + 1) : engine.newVariable(2 * i, 2 * i + 2);
        }
        Filter noting = (subset, domains, delta) -> sizes.add(subset.size());
        engine.post(Rule.decomposable(Scope.of(variables), () -> noting).splitting(split));
        assertEquals(Outcome.CONSISTENT, engine.propagate());
        assertEquals(1, engine.statistics().globalFilterings());
        assertEquals(1, engine.statistics().fallbacks());
      }
      assertEquals(List.of(2, 21, 40).get(split.ordinal()), sizes.size(), split.name());
      assertEquals(split == Split.ANYWHERE ? 12 : 200, Collections.max(sizes), split.name());
    }
  }

  @Test
  void aBoundIsSavedAgainOnceTheLevelStampsComeRound() {
    try (Engine engine = new Engine(WHOLE)) {
      int[] variables = IntStream.range(0, 8).map(i -> engine.newVariable(0, 9)).toArray();
      for (int level = 0; level < 140_000; level++) {
        // Each variable waits for its stamp to come round, after one turn or two.
        int variable = level % Character.MAX_VALUE;
        engine.push();
        if (variable < variables.length) {
          engine.fix(variable, 5);
        }
        engine.pop();
        assertEquals(10, engine.domains().size(variable % variables.length), "level " + level);
      }
    }
  }

  private EngineOptions pooled(int threads) {
    return WHOLE.withThreads(threads).withPool(pool).withInlineThreshold(0).withShardSize(1);
  }

  /**
   * Arcs with guards, sums and holes, narrowed level by level and then undone. Most join adjacent
   * variables, since the shards leave any other network to the engine's thread.
   */
  private static List<Object> network(EngineOptions options, int seed, boolean exact) {
    Random random = new Random(seed);
    List<Object> seen = new ArrayList<>();
    int size = 1500 + random.nextInt(1500);
    try (Engine engine = new Engine(options)) {
      for (int variable = 0; variable < size; variable++) {
        engine.newVariable(random.nextInt(-20, 0), random.nextInt(100, 400));
        engine.removeRange(variable, random.nextInt(30), random.nextInt(15));
      }
      int guard = engine.newVariable(0, 1);
      for (int a = 0; a + 1 < size; a += random.nextInt(8) == 0 ? 2 : 1) {
        int b = random.nextInt(60) == 0 ? random.nextInt(size) : a + 1;
        int lag = random.nextInt(4);
        if (random.nextInt(30) == 0) {
          engine.postPrecedence(b, random.nextInt(150) == 0 ? 0 : -lag - random.nextInt(9), a);
        }
        switch (random.nextInt(200)) {
          case 0 -> engine.postPrecedence(a, lag, b, guard, guard);
          case 1 -> engine.postSum(a, engine.newVariable(-30, 30), b);
          default -> engine.postPrecedence(a, lag, b);
        }
      }
      while (look(engine, exact, seen) && engine.depth() < 4) {
        engine.push();
        engine.fix(guard, engine.depth() > 1 ? 1 : engine.domains().max(guard));
        for (int change = 0; change < 200; change++) {
          int variable = random.nextInt(size);
          engine.removeBelow(variable, engine.domains().min(variable) + random.nextInt(5));
          engine.removeAbove(variable, engine.domains().max(variable) - random.nextInt(5));
        }
      }
      while (engine.depth() > 0) {
        engine.pop();
        look(engine, exact, seen);
      }
    }
    return seen;
  }

  private static List<Object> inbox(EngineOptions options, int seed, int arrival) {
    Random random = new Random(seed);
    List<Object> seen = new ArrayList<>();
    try (Engine engine = new Engine(options)) {
      Inbox inbox = engine.inbox();
      List<Runnable> changes = new ArrayList<>();
      for (int i = 0; i < 100; i++) {
        int variable = engine.newVariable(0, i % 2 == 0 ? 40 : 400);
        for (int change = random.nextInt(4); change > 0; change--) {
          int value = random.nextInt(20);
          changes.add(
              switch (random.nextInt(5)) {
                case 0 -> () -> inbox.removeBelow(variable, value);
                case 1 -> () -> inbox.removeAbove(variable, 21 + value);
                case 2 -> () -> inbox.fix(variable, 20);
                case 3 -> () -> inbox.removeAbove(variable, Long.MAX_VALUE - value);
                default -> () -> inbox.remove(variable, 40 - value);
              });
        }
      }
      Collections.shuffle(changes, new Random(arrival));
      engine.push();
      changes.forEach(Runnable::run);
      assertTrue(look(engine, true, seen));
      engine.pop();
      look(engine, true, seen);
      inbox.remove(1, Long.MIN_VALUE);
      inbox.removeBelow(7, Long.MAX_VALUE);
      assertEquals(Outcome.FAILED, engine.propagate());
    }
    return seen;
  }

  /** Propagates and notes the domains. An exact look adds the work and the order of the changes. */
  private static boolean look(Engine engine, boolean exact, List<Object> seen) {
    Outcome outcome = engine.propagate();
    seen.add(outcome);
    Domains domains = engine.domains();
    for (int v = 0; v < domains.count() && (exact || outcome == Outcome.CONSISTENT); v++) {
      seen.add(List.of(domains.min(v), domains.max(v), domains.size(v)));
    }
    if (exact) {
      engine.drainChanges(seen::add);
      seen.add(engine.statistics().work());
    }
    return outcome == Outcome.CONSISTENT;
  }
}
