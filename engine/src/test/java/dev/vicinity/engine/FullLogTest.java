package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.internal.Engines;
import dev.vicinity.engine.internal.Learning;
import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.longs.LongList;
import org.junit.jupiter.api.Test;

class FullLogTest {
  private static final int STEPS = 3_000_000;

  /** If the switch is 1, the variable is above itself, which it finds out a value at a time. */
  private record Crawl(int on, int variable) implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(on, Change.MIN);
      watches.add(variable, Change.MIN);
    }

    @Override
    public boolean propagate(Store store) {
      Domains domains = store.domains();
      return domains.min(on) == 0 || store.removeBelow(variable, domains.min(variable) + 1L);
    }
  }

  @Test
  void aFullLogBlamesEveryDecisionAndServesAgainAfterThePop() {
    try (Engine engine = new Engine(EngineOptions.defaults().withExplanations(true))) {
      int bystander = engine.newVariable(0, 1);
      int slow = engine.newVariable(0, 1);
      int quick = engine.newVariable(0, 1);
      engine.postPropagator(new Crawl(slow, engine.newVariable(0, STEPS)));
      engine.postPropagator(new Crawl(quick, engine.newVariable(0, 3)));
      Learning learning = Engines.learning(engine);
      learning.limitLog();
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      learning.settleRoot();
      assertEquals(Outcome.CONSISTENT, switchOn(engine, bystander));

      assertEquals(Outcome.FAILED, switchOn(engine, slow));
      assertTrue(learning.events() < STEPS / 2, learning.events() + " events");
      assertTrue(learning.analyse(0, literal -> {}));
      assertEquals(
          LongList.of(Literal.atLeast(slow, 1), Literal.atLeast(bystander, 1)), learning.nogood());
      engine.pop();
      learning.learn();
      assertEquals(0, engine.domains().max(slow));

      assertEquals(Outcome.FAILED, switchOn(engine, quick));
      assertTrue(learning.analyse(0, literal -> {}));
      assertEquals(LongList.of(Literal.atLeast(quick, 1)), learning.nogood());
    }
  }

  private static Outcome switchOn(Engine engine, int variable) {
    engine.push();
    engine.removeBelow(variable, 1);
    return engine.propagate();
  }
}
