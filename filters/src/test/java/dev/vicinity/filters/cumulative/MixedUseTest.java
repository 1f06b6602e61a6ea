package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Posting;
import dev.vicinity.engine.ValueGroups;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Every call of the embedding API in random order, on plans with a known solution. */
class MixedUseTest {
  @Test
  void smallPlans() {
    IntStream.range(0, 150).forEach(seed -> check(seed, 1 + seed % 9));
  }

  @Test
  void plansThatSplitTheProfileAndTheSlices() {
    IntStream.range(0, 4).forEach(seed -> check(seed, 700));
  }

  static void check(int seed, int size) {
    try (Session session = new Session(new Random(31L * size + 1_000_003L * seed), size)) {
      session.run();
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError("seed " + seed + " on " + size + " tasks", failure);
    }
  }

  /** Bounds and size of each of the plan's variables. */
  private static long[] state(Engine engine, int count) {
    Domains domains = engine.domains();
    long[] state = new long[3 * count];
    for (int variable = 0; variable < count; variable++) {
      state[3 * variable] = domains.min(variable);
      state[3 * variable + 1] = domains.max(variable);
      state[3 * variable + 2] = domains.size(variable);
    }
    return state;
  }

  private record Level(long[] state, int changes, boolean planted) {}

  /** Two engines that differ in threads and in arc budget, and get the same calls. */
  private static final class Session implements AutoCloseable {
    private final Random random;
    private final PlantedPlan plan;
    private final int count;
    private final boolean oneFixpoint;
    private final List<Engine> engines = new ArrayList<>();
    private final List<Posting> postings = new ArrayList<>();
    private final List<Consumer<Engine>> changes = new ArrayList<>();
    private final List<Level> levels = new ArrayList<>();
    private final AtomicInteger polls = new AtomicInteger(Integer.MAX_VALUE);
    private final Engine engine;
    private long[] reported;
    private boolean planted = true;
    private boolean sameWork;

    Session(Random random, int size) {
      this.random = random;
      boolean optional = random.nextBoolean();
      boolean stateless = random.nextInt(3) == 0;
      oneFixpoint = random.nextBoolean() && !(stateless && optional);
      boolean energy = !oneFixpoint && random.nextBoolean();
      plan = new PlantedPlan(random, size, optional);
      count = plan.variables.size();
      EngineOptions options =
          EngineOptions.defaults()
              .withAlpha(new double[] {0, 0.5, 2, 2, 20}[random.nextInt(5)])
              .withDecomposition(decomposition())
              .withStop(() -> polls.decrementAndGet() < 0);
      EngineOptions tight = options.withArcBudget(random.nextInt(9 * size));
      // A row and the index list neighbours in different orders, which the counters can tell.
      sameWork = random.nextBoolean();
      engine = new Engine((sameWork ? tight : options).withThreads(1));
      engines.add(engine);
      engines.add(new Engine(tight.withThreads(3).withInlineThreshold(1)));
      engines.forEach(each -> postings.addAll(plan.post(each, stateless, energy)));
      reported = state(engine, count);
    }

    void run() {
      assertTrue(propagate());
      for (int step = 0; step < 60; step++) {
        retune();
        if (!levels.isEmpty() && random.nextInt(4) == 0) {
          pop();
          continue;
        }
        boolean stray = random.nextInt(3) == 0;
        boolean stop = random.nextInt(12) == 0;
        if (stray || stop || random.nextInt(5) > 0) {
          levels.add(new Level(state(engine, count), changes.size(), planted));
          engines.forEach(Engine::push);
        }
        int edits = 1 + random.nextInt(random.nextBoolean() ? 2 : 1 + count / 4);
        for (int edit = 0; edit < edits; edit++) {
          edit(stray && edit < 2);
        }
        if (stop) {
          interrupt();
          pop();
        } else if (!propagate()) {
          pop();
        } else if (random.nextInt(6) == 0) {
          complete();
        }
      }
    }

    @Override
    public void close() {
      engines.forEach(Engine::close);
    }

    private Decomposition decomposition() {
      return Decomposition.values()[random.nextInt(Decomposition.values().length)];
    }

    private void retune() {
      int near = plan.value(random.nextInt(count));
      int salt = 1 + random.nextInt(4);
      switch (random.nextInt(12)) {
        case 0, 1 -> {
          Decomposition chosen = decomposition();
          engines.forEach(each -> each.decompose(chosen));
        }
        case 2 -> {
          ValueGroups groups =
              switch (salt) {
                case 1 -> ValueGroups.ofWidth(Math.max(1, Math.abs(near)));
                case 2 -> ValueGroups.startingAt(Integer.MIN_VALUE, near, Integer.MAX_VALUE);
                default -> ValueGroups.of(new int[] {near, near - Integer.signum(near) * salt});
              };
          postings.forEach(posting -> posting.groupBy(groups));
        }
        case 3 -> {
          if (!oneFixpoint) {
            postings.forEach(posting -> posting.when((domains, task) -> task % salt == 1));
          }
        }
        default -> {}
      }
    }

    /** A change that keeps the known solution, unless it may stray. */
    private void edit(boolean stray) {
      int variable = random.nextInt(count);
      long target = stray ? anyValue(variable) : plan.value(variable);
      planted &= target == plan.value(variable);
      long other = anyValue(variable);
      int partner = random.nextInt(count);
      Consumer<Engine> change =
          switch (random.nextInt(7)) {
            case 0 -> each -> each.inbox().removeBelow(variable, target);
            case 1 -> each -> each.removeAbove(variable, target);
            case 2 -> each -> each.removeRange(variable, other, target - 1);
            case 3 -> each -> each.postPrecedence(partner, target - plan.value(partner), variable);
            case 4 -> each -> each.inbox().fix(variable, target);
            default -> each -> each.fix(variable, target);
          };
      changes.add(change);
      engines.forEach(change);
    }

    /** Bounds only on wide domains, so that cycles move in whole units and end soon. */
    private int anyValue(int variable) {
      Domains domains = engine.domains();
      int min = domains.min(variable);
      int max = domains.max(variable);
      if ((long) max - min > 10_000) {
        return random.nextBoolean() ? min : max;
      }
      return (int) domains.next(variable, min - 1L + random.nextInt(max - min + 1));
    }

    private void interrupt() {
      sameWork = false;
      for (Engine each : engines) {
        polls.set(random.nextInt(4));
        if (each.propagate() == Outcome.FAILED) {
          assertFalse(planted, "a stop became a failure");
        }
      }
      polls.set(Integer.MAX_VALUE);
    }

    private boolean propagate() {
      Outcome outcome = engine.propagate();
      assertEquals(outcome, engines.get(1).propagate());
      if (sameWork) {
        assertEquals(engine.statistics().work(), engines.get(1).statistics().work());
      }
      if (oneFixpoint) {
        compareWithFreshEngine(outcome);
      }
      if (outcome != Outcome.CONSISTENT) {
        assertFalse(planted, "the solution is lost");
        return false;
      }
      assertArrayEquals(state(engine, count), state(engines.get(1), count));
      for (int variable = 0; planted && variable < count; variable++) {
        assertTrue(engine.domains().contains(variable, plan.value(variable)));
      }
      return true;
    }

    private void compareWithFreshEngine(Outcome outcome) {
      EngineOptions global = EngineOptions.defaults().withDecomposition(Decomposition.GLOBAL);
      try (Engine fresh = new Engine(global.withThreads(1))) {
        plan.post(fresh, true, false);
        changes.forEach(change -> change.accept(fresh));
        assertEquals(fresh.propagate(), outcome);
        if (outcome == Outcome.CONSISTENT) {
          assertArrayEquals(state(fresh, count), state(engine, count));
        }
      }
    }

    /** Fixes everything, mostly to the known solution, and asks the plain predicate. */
    private void complete() {
      int[] values = new int[count];
      for (int variable = 0; variable < count; variable++) {
        boolean keep =
            random.nextInt(count) > 2 && engine.domains().contains(variable, plan.value(variable));
        values[variable] = keep ? plan.value(variable) : anyValue(variable);
      }
      boolean known =
          planted && IntStream.range(0, count).allMatch(v -> values[v] == plan.value(v));
      for (Engine each : engines) {
        each.push();
        for (int variable = 0; variable < count; variable++) {
          each.fix(variable, values[variable]);
          if (variable % (1 + count / 12) == 0) {
            each.propagate();
          }
        }
        assertTrue(each.propagate() == Outcome.CONSISTENT ? plan.holds(values) : !known);
        each.pop();
      }
    }

    private void pop() {
      Level level = levels.remove(levels.size() - 1);
      for (Engine each : engines) {
        each.pop();
        // A failed engine left its inbox alone, so empty it on a level of no account.
        each.push();
        each.propagate();
        each.pop();
        assertArrayEquals(level.state, state(each, count));
      }
      changes.subList(level.changes, changes.size()).clear();
      planted = level.planted;
      checkReport();
    }

    private void checkReport() {
      long[] now = state(engine, count);
      boolean[] heard = new boolean[engine.domains().count()];
      engine.drainChanges(variable -> heard[variable] = true);
      for (int v = 0; v < count; v++) {
        assertTrue(heard[v] || Arrays.equals(now, 3 * v, 3 * v + 3, reported, 3 * v, 3 * v + 3));
      }
      reported = now;
    }
  }
}
