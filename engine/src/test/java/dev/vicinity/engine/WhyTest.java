package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The causes that an engine lists must lead to its failure or its bound by themselves. */
class WhyTest {
  private static final int CASES = Integer.getInteger("vicinity.cases", 600);
  private static final EngineOptions EXPLAINED =
      EngineOptions.defaults().withThreads(1).withExplanations(true);

  /** Four numbers, of which the last has holes, and two guards. */
  private static final int[][] DOMAINS = {
    {0, 1, 2, 3}, {0, 1, 2, 3}, {-1, 0, 1, 2}, {0, 2, 3, 5}, {0, 1}, {0, 1}
  };

  private static final int NUMBERS = 4;

  private final Engine engine = new Engine(EXPLAINED);
  private final int x = engine.newVariable(0, 1_000_000);
  private final int y = engine.newVariable(0, 1_000_000);
  private final int z = engine.newVariable(0, 1_000_000);

  @Test
  void theCausesAreEnoughByBruteForce() {
    List<int[]> assignments = assignments();
    int failures = 0;
    for (int seed = 0; seed < CASES; seed++) {
      try (Session session = new Session(seed, assignments)) {
        failures += session.run();
      }
    }
    assertTrue(failures > CASES, failures + " failures");
  }

  @Test
  void aCycleIsBlamedOnItsArcsAndGuardsAlone() {
    int guard = engine.newVariable(0, 1);
    engine.postPrecedence(x, 1, y);
    engine.postPrecedence(y, 0, x, guard, guard);
    engine.postPrecedence(z, 5, x);
    engine.push();
    engine.removeBelow(z, 7);
    engine.fix(guard, 1);
    assertEquals(Outcome.FAILED, engine.propagate());
    assertEquals(
        Set.of(
            new Cause.Precedence(x, 1, y, -1, -1),
            new Cause.Precedence(y, 0, x, guard, guard),
            new Cause.Change(guard, Long.MIN_VALUE, 0, 1)),
        Set.copyOf(engine.whyFailed()));
  }

  @Test
  void aBoundIsTracedThroughASumAndAHoleToTheInbox() {
    engine.postSum(x, y, z);
    engine.removeRange(z, 30, 500);
    engine.inbox().removeBelow(x, 10);
    engine.inbox().removeAbove(x, 900);
    engine.propagate();
    engine.push();
    engine.removeBelow(y, 20);
    engine.propagate();
    assertEquals(501, engine.domains().min(z));
    assertEquals(
        Set.of(
            new Cause.Sum(x, y, z),
            new Cause.Change(z, 30, 500, 0),
            new Cause.Change(x, Long.MIN_VALUE, 9, 0),
            new Cause.Change(y, Long.MIN_VALUE, 19, 1)),
        Set.copyOf(engine.whyMin(z)));
    assertEquals(List.of(), engine.whyMax(z));
    engine.pop();
    assertEquals(List.of(), engine.whyMin(y));
  }

  @Test
  void whatAConstraintPostsCountsAsThatConstraint() {
    Constraint nested = new Nested(x, y, z);
    engine.post(nested);
    engine.fix(y, 1);
    engine.fix(z, 1);
    assertEquals(Outcome.FAILED, engine.propagate());
    assertEquals(
        List.of(new Cause.Posted(nested)),
        engine.whyFailed().stream().filter(cause -> !(cause instanceof Cause.Change)).toList());
  }

  @Test
  void aFailureAtTheRootOutlivesLaterLevels() {
    engine.removeAbove(x, 3);
    assertFalse(engine.removeBelow(x, 8));
    List<Cause> causes =
        List.of(
            new Cause.Change(x, 4, Long.MAX_VALUE, 0), new Cause.Change(x, Long.MIN_VALUE, 7, 0));
    assertEquals(causes, engine.whyFailed());
    engine.push();
    engine.fix(y, -1);
    assertEquals(causes, engine.whyFailed());
    engine.pop();
    assertEquals(causes, engine.whyFailed());
  }

  @Test
  void aQuestionNeedsExplanationsAFailureAndAKnownVariable() {
    assertRefused("has not failed", engine::whyFailed);
    assertThrows(IllegalArgumentException.class, () -> engine.whyMin(3));
    assertThrows(IllegalArgumentException.class, () -> engine.whyMax(-1));
    try (Engine plain = new Engine()) {
      plain.fix(plain.newVariable(0, 1), 2);
      assertRefused("withExplanations(true)", plain::whyFailed);
      assertRefused("withExplanations(true)", () -> plain.whyMin(0));
    }
    engine.post(
        Rule.global(Scope.of(x), () -> (subset, domains, delta) -> engine.whyMin(x).isEmpty()));
    assertRefused("a filter cannot ask", engine::propagate);
  }

  @Test
  void aReasonThatStatesWhatWasNotTrueIsRefused() {
    engine.postPropagator(
        new Propagator() {
          @Override
          public void watch(Domains domains, Watches watches) {}

          @Override
          public boolean propagate(Store store) {
            return store.removeBelow(x, 1);
          }

          @Override
          public boolean explain(Reason reason) {
            reason.atLeast(y, 1);
            return true;
          }
        });
    engine.propagate();
    engine.removeBelow(y, 1);
    assertRefused("variable 1 >= 1, which was not known then", () -> engine.whyMin(x));
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(IllegalStateException.class, call::run).getMessage();
    assertTrue(String.valueOf(message).contains(cause), message);
  }

  private static List<int[]> assignments() {
    List<int[]> all = List.of(new int[0]);
    for (int[] domain : DOMAINS) {
      List<int[]> longer = new ArrayList<>();
      for (int[] prefix : all) {
        for (int value : domain) {
          longer.add(IntStream.concat(Arrays.stream(prefix), IntStream.of(value)).toArray());
        }
      }
      all = longer;
    }
    return all;
  }

  @SuppressWarnings("unchecked")
  private static boolean holds(Cause cause, int[] v) {
    if (cause instanceof Cause.Change change) {
      return v[change.variable()] < change.from() || v[change.variable()] > change.to();
    }
    if (cause instanceof Cause.Precedence arc) {
      return (arc.guard() >= 0 && v[arc.guard()] + v[arc.otherGuard()] < 2)
          || v[arc.before()] + arc.lag() <= v[arc.after()];
    }
    if (cause instanceof Cause.Sum sum) {
      return v[sum.a()] + v[sum.b()] == v[sum.sum()];
    }
    Object meaning =
        cause instanceof Cause.Posted posted
            ? posted.constraint()
            : ((Cause.Propagated) cause).propagator();
    return ((Predicate<int[]>) meaning).test(v);
  }

  /** Random calls on one engine, with questions after each propagation. */
  private static final class Session implements AutoCloseable {
    private final Engine engine = new Engine(EXPLAINED);
    private final SplittableRandom random;
    private final List<int[]> assignments;
    private final int seed;

    /** What has been done and not undone, for each level. */
    private final List<List<Cause>> done = new ArrayList<>(List.of(new ArrayList<>()));

    Session(int seed, List<int[]> assignments) {
      this.seed = seed;
      this.assignments = assignments;
      random = new SplittableRandom(seed);
      Arrays.stream(DOMAINS).forEach(engine::newVariableOf);
    }

    /** Returns the number of failures. */
    int run() {
      int failures = 0;
      for (int step = 0; step < 12; step++) {
        if (step > 2 && random.nextInt(3) > 0) {
          engine.push();
          done.add(new ArrayList<>());
        }
        IntStream.range(0, random.nextInt(1, 3)).forEach(call -> act());
        if (engine.propagate() == Outcome.CONSISTENT) {
          int variable = random.nextInt(DOMAINS.length);
          check(engine.whyMin(variable), v -> v[variable] >= engine.domains().min(variable));
          check(engine.whyMax(variable), v -> v[variable] <= engine.domains().max(variable));
          continue;
        }
        failures++;
        check(engine.whyFailed(), v -> false);
        if (engine.depth() == 0) {
          break;
        }
        engine.pop();
        done.remove(done.size() - 1);
      }
      return failures;
    }

    private void act() {
      int a = random.nextInt(NUMBERS);
      int b = (a + random.nextInt(1, NUMBERS)) % NUMBERS;
      int c = random.nextInt(NUMBERS);
      int lag = random.nextInt(-2, 3);
      int guard = NUMBERS + random.nextInt(2);
      int other = NUMBERS + random.nextInt(2);
      List<Cause> level = done.get(engine.depth());
      switch (random.nextInt(engine.depth() == 0 ? 0 : 3, 10)) {
        case 0 -> post(new Different(a, b));
        case 1 -> post(new Nested(a, b, c));
        case 2 -> {
          Follows follows = new Follows(guard, a, b);
          engine.postPropagator(follows);
          level.add(new Cause.Propagated(follows));
        }
        case 3 -> {
          engine.postPrecedence(a, lag, b);
          level.add(new Cause.Precedence(a, lag, b, -1, -1));
        }
        case 4 -> {
          engine.postPrecedence(a, lag, b, guard, other);
          level.add(new Cause.Precedence(a, lag, b, guard, other));
        }
        case 5 -> {
          engine.postSum(a, b, c);
          level.add(new Cause.Sum(a, b, c));
        }
        default -> change(random.nextInt(DOMAINS.length), level);
      }
    }

    private void post(Constraint constraint) {
      engine.post(constraint);
      done.get(0).add(new Cause.Posted(constraint));
    }

    /** The inbox takes a change only if the engine will read it at this level. */
    private void change(int variable, List<Cause> level) {
      int value = DOMAINS[variable][random.nextInt(DOMAINS[variable].length)];
      int kind = random.nextInt(3);
      long from = kind == 0 ? Long.MIN_VALUE : kind == 1 ? value + 1 : value;
      long to = kind == 0 ? value - 1 : kind == 1 ? Long.MAX_VALUE : value;
      if (random.nextBoolean() || engine.propagate() == Outcome.FAILED) {
        engine.removeRange(variable, from, to);
      } else {
        switch (kind) {
          case 0 -> engine.inbox().removeBelow(variable, value);
          case 1 -> engine.inbox().removeAbove(variable, value);
          default -> engine.inbox().remove(variable, value);
        }
        engine.propagate();
      }
      level.add(new Cause.Change(variable, from, to, engine.depth()));
    }

    private void check(List<Cause> causes, Predicate<int[]> claim) {
      Supplier<String> label = () -> "seed " + seed + ": " + causes + " after " + done;
      for (Cause cause : causes) {
        assertTrue(done.stream().anyMatch(level -> level.contains(cause)), label);
      }
      for (int[] values : assignments) {
        assertTrue(
            claim.test(values) || !causes.stream().allMatch(cause -> holds(cause, values)), label);
      }
    }

    @Override
    public void close() {
      engine.close();
    }
  }

  /** A filter with no reasons of its own. */
  private record Different(int a, int b) implements Constraint, Predicate<int[]> {
    @Override
    public List<Rule> rules(Engine engine) {
      Filter filter =
          (subset, domains, delta) ->
              subset.size() < 2
                  || ((!domains.isFixed(a) || delta.remove(b, domains.min(a)))
                      && (!domains.isFixed(b) || delta.remove(a, domains.min(b))));
      return List.of(Rule.decomposable(Scope.of(a, b), () -> filter));
    }

    @Override
    public boolean test(int[] v) {
      return v[a] != v[b];
    }
  }

  /** A constraint that changes a domain, and posts a precedence and another constraint. */
  private record Nested(int a, int b, int c) implements Constraint, Predicate<int[]> {
    @Override
    public List<Rule> rules(Engine engine) {
      engine.removeBelow(a, 1);
      if (b != c) {
        engine.post(new Different(b, c));
      }
      engine.postPrecedence(a, -1, b);
      return List.of();
    }

    @Override
    public boolean test(int[] v) {
      return v[a] >= 1 && (b == c || v[b] != v[c]) && v[a] - 1 <= v[b];
    }
  }

  /** A propagator that posts {@code before < after} once a guard is 1. */
  private record Follows(int guard, int before, int after) implements Propagator, Predicate<int[]> {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(guard, Change.MIN);
    }

    @Override
    public boolean propagate(Store store) {
      if (store.domains().min(guard) == 1) {
        store.postPrecedence(before, 1, after);
      }
      return true;
    }

    @Override
    public boolean test(int[] v) {
      return v[guard] == 0 || v[before] < v[after];
    }
  }
}
