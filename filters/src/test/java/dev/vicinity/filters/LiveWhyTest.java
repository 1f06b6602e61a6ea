package dev.vicinity.filters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Cause;
import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Posting;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.cumulative.Cumulative;
import dev.vicinity.filters.task.TaskVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The causes that a live root names are replayed alone in a fresh engine. */
class LiveWhyTest {
  private static final EngineOptions ASKING =
      EngineOptions.defaults().withLive(true).withExplanations(true).withThreads(1);
  private static final int TASKS = 7;
  private static final int CAPACITY = TASKS;
  private static final int LAG = TASKS + 1;
  private static final int GUARD = TASKS + 2;
  private static final int[] GREATEST = {14, 14, 14, 14, 14, 14, 14, 3, 4, 1};

  /**
   * Puts the first task after the second once the guard is 1, and keeps it off the third's start.
   */
  private static final class Chooser implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(GUARD, Change.FIXED);
      watches.add(2, Change.FIXED);
      watches.add(0, Change.ANY);
    }

    @Override
    public boolean propagate(Store store) {
      Domains domains = store.domains();
      if (domains.min(GUARD) == 1) {
        store.postPrecedence(1, 2, 0);
      }
      return !domains.isFixed(2) || store.removeRange(0, domains.min(2), domains.min(2));
    }
  }

  @Test
  void theCausesAloneLeadToTheSameFailureOrBound() {
    int failures = 0;
    for (int seed = 0; seed < 400; seed++) {
      failures += play(seed);
    }
    assertTrue(failures > 1000, "only " + failures + " failures");
  }

  @Test
  void aClashAmongManyBookingsNamesOnlyThoseInIt() {
    try (Engine engine = new Engine(ASKING)) {
      Constraint room = new Cumulative(engine.constant(1));
      Posting posting = engine.post(room);
      int[] starts = new int[2000];
      for (int booking = 0; booking < starts.length; booking++) {
        starts[booking] = book(engine, posting);
        engine.fix(starts[booking], 10L * booking);
        engine.propagate();
      }
      int late = book(engine, posting);
      engine.fix(late, 5003);
      assertEquals(Outcome.FAILED, engine.propagate());
      List<Cause> causes = engine.whyFailed();
      assertTrue(causes.contains(new Cause.Posted(room)));
      assertEquals(
          Set.of(starts[500], late),
          causes.stream()
              .flatMap(
                  cause ->
                      cause instanceof Cause.Change change
                          ? Stream.of(change.variable())
                          : Stream.empty())
              .collect(Collectors.toSet()));
      for (Cause cause : causes) {
        if (cause instanceof Cause.Change change && change.variable() == late) {
          engine.retract().removeRange(late, change.from(), change.to());
        }
      }
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      engine.push();
      assertThrows(IllegalStateException.class, () -> engine.whyMin(late));
    }
  }

  private static int book(Engine engine, Posting posting) {
    int start = engine.newVariable(0, 100_000);
    posting.add(Cumulative.item(TaskVariable.ofLength(engine, start, 7), engine.constant(1)));
    return start;
  }

  private static int play(int seed) {
    Random random = new Random(seed);
    int failures = 0;
    try (Engine engine = declare(ASKING)) {
      Map<Constraint, Integer> kinds = new HashMap<>();
      for (int kind = 0; kind < 2; kind++) {
        Constraint constraint = constraint(engine, kind);
        kinds.put(constraint, kind);
        engine.post(constraint);
      }
      engine.postPropagator(new Chooser());
      List<Runnable> standing = new ArrayList<>();
      for (int step = 0; step < 40; step++) {
        standing.add(act(engine, random));
        if (random.nextInt(4) == 0) {
          standing.remove(random.nextInt(standing.size())).run();
        }
        while (engine.propagate() == Outcome.FAILED) {
          failures++;
          try (Engine fresh = replay(engine.whyFailed(), kinds)) {
            assertEquals(Outcome.FAILED, fresh.propagate(), "seed " + seed + ", step " + step);
          }
          standing.remove(random.nextInt(standing.size())).run();
        }
        int variable = random.nextInt(GREATEST.length);
        try (Engine low = replay(engine.whyMin(variable), kinds);
            Engine high = replay(engine.whyMax(variable), kinds)) {
          assertEquals(
              List.of(Outcome.CONSISTENT, Outcome.CONSISTENT),
              List.of(low.propagate(), high.propagate()));
          assertEquals(engine.domains().min(variable), low.domains().min(variable), "seed " + seed);
          assertEquals(
              engine.domains().max(variable), high.domains().max(variable), "seed " + seed);
        }
      }
    }
    return failures;
  }

  /** Makes a random call, and returns what takes it back. */
  private static Runnable act(Engine engine, Random random) {
    int x = random.nextInt(GREATEST.length);
    int a = random.nextInt(TASKS);
    int b = random.nextInt(TASKS);
    int value = random.nextInt(GREATEST[x] + 1);
    int lag = random.nextInt(7) - 3;
    switch (random.nextInt(7)) {
      case 0 -> {
        engine.removeBelow(x, value);
        return () -> engine.retract().removeBelow(x, value);
      }
      case 1 -> {
        engine.removeAbove(x, value);
        return () -> engine.retract().removeAbove(x, value);
      }
      case 2 -> {
        engine.remove(x, value);
        return () -> engine.retract().remove(x, value);
      }
      case 3 -> {
        engine.postPrecedence(a, lag, b);
        return () -> engine.retract().precedence(a, lag, b);
      }
      case 4 -> {
        engine.postPrecedence(a, lag, b, GUARD, GUARD);
        return () -> engine.retract().precedence(a, lag, b, GUARD, GUARD);
      }
      case 5 -> {
        engine.postSum(a, LAG, b);
        return () -> engine.retract().sum(a, LAG, b);
      }
      default -> {
        engine.fix(x, value);
        return () -> engine.retract().fix(x, value);
      }
    }
  }

  private static Engine declare(EngineOptions options) {
    Engine engine = new Engine(options);
    for (int greatest : GREATEST) {
      engine.newVariable(0, greatest);
    }
    return engine;
  }

  private static Constraint constraint(Engine engine, int kind) {
    if (kind == 0) {
      return new AllDifferent(3, 4, 5, 6).forwardChecking();
    }
    Cumulative resource = new Cumulative(CAPACITY);
    for (int task = 0; task < TASKS; task++) {
      resource.add(
          TaskVariable.ofLength(engine, task, 2 + task % 3), engine.constant(1 + task % 2));
    }
    return resource;
  }

  private static Engine replay(List<Cause> causes, Map<Constraint, Integer> kinds) {
    Engine fresh = declare(EngineOptions.defaults().withThreads(1));
    for (Cause cause : causes) {
      if (cause instanceof Cause.Change change) {
        fresh.removeRange(change.variable(), change.from(), change.to());
      } else if (cause instanceof Cause.Posted posted) {
        fresh.post(constraint(fresh, kinds.get(posted.constraint())));
      } else if (cause instanceof Cause.Sum sum) {
        fresh.postSum(sum.a(), sum.b(), sum.sum());
      } else if (cause instanceof Cause.Precedence arc) {
        int guard = arc.guard() < 0 ? fresh.constant(1) : arc.guard();
        fresh.postPrecedence(arc.before(), arc.lag(), arc.after(), guard, guard);
      } else {
        fresh.postPropagator(new Chooser());
      }
    }
    return fresh;
  }
}
