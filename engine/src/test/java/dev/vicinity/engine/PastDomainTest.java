package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A reason gives a domain as it was, whatever holes and bounds came before and after. */
class PastDomainTest {
  /** Raises one variable once another is 1, and keeps what its reason says of a third. */
  private static final class Witness implements Filter {
    private final int watched;
    private final int trigger;
    private final int raised;
    private int[] told = {};

    Witness(Engine engine, int watched) {
      this.watched = watched;
      trigger = engine.newVariable(0, 1);
      raised = engine.newVariable(0, 1);
    }

    @Override
    public boolean filter(Subset subset, Domains domains, Delta delta) {
      return delta.removeBelow(raised, domains.min(trigger));
    }

    @Override
    public boolean explain(Reason reason) {
      told = reason.runs(watched);
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 63, 64, 700})
  void runsAreThoseOfThen(int span) {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      try (Engine engine =
          new Engine(EngineOptions.defaults().withThreads(1).withExplanations(true))) {
        int x =
            engine.newVariableOf(
                IntStream.rangeClosed(-5, span - 5)
                    .filter(value -> value == 0 || random.nextInt(9) > 0)
                    .toArray());
        Witness witness = new Witness(engine, x);
        engine.post(Rule.global(Scope.of(witness.trigger, witness.raised), () -> witness));
        engine.push();
        narrow(engine, x, span, random);
        int[] then = runs(engine.domains(), x);
        engine.fix(witness.trigger, 1);
        assertEquals(Outcome.CONSISTENT, engine.propagate());
        narrow(engine, x, span, random);
        engine.whyMin(witness.raised);
        assertArrayEquals(then, witness.told, "seed " + seed);
      }
    }
  }

  /** Removes some ranges, none of which holds 0. */
  private static void narrow(Engine engine, int x, int span, SplittableRandom random) {
    for (int left = random.nextInt(6); left > 0; left--) {
      int from = random.nextInt(-6, span);
      engine.removeRange(
          x,
          from == 0 ? -1 : from,
          from <= 0 ? Math.min(-1, from + 1) : from + random.nextInt(span / 4));
    }
  }

  private static int[] runs(Domains domains, int x) {
    IntStream.Builder ends = IntStream.builder();
    for (int value = domains.min(x); value <= domains.max(x) + 1; value++) {
      if (domains.contains(x, value) != domains.contains(x, value - 1)) {
        ends.add(domains.contains(x, value) ? value : value - 1);
      }
    }
    return ends.build().toArray();
  }
}
