package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.engine.Propagator.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class PropagatorTest {
  private final Engine engine = new Engine();
  private final int x = engine.newVariable(0, 9);
  private final List<Change> woken = new ArrayList<>();

  @Test
  void onlyAWatchedChangeWakesAPropagator() {
    for (Change change : Change.values()) {
      engine.postPropagator(new Watching(x, change, store -> woken.add(change)));
    }
    assertWakes(Change.values());
    engine.remove(x, 5);
    assertWakes(Change.ANY);
    engine.removeBelow(x, 2);
    assertWakes(Change.MIN, Change.BOUNDS, Change.ANY);
    engine.removeAbove(x, 2);
    assertWakes(Change.FIXED, Change.MAX, Change.BOUNDS, Change.ANY);
  }

  @Test
  void aWatchedGapWakesOnlyOnceItIsPassed() {
    int high = engine.newVariable(0, 100);
    int low = engine.newVariable(0, 100);
    engine.postPropagator(new Asking(watches -> watches.addGap(high, low, -10), woken));
    assertWakes(Change.ANY);
    engine.removeAbove(low, 50);
    engine.removeBelow(high, 40);
    assertWakes();
    engine.push();
    engine.removeBelow(high, 41);
    assertWakes(Change.ANY);
    engine.pop();
    engine.removeAbove(high, 45);
    assertWakes();
    engine.removeAbove(low, 49);
    assertWakes(Change.ANY);
  }

  @Test
  void aWatchedValueWakesOnlyOnceItIsLostOrAlone() {
    engine.postPropagator(new Asking(watches -> watches.addValue(x, 4), woken));
    assertWakes(Change.ANY);
    engine.remove(x, 5);
    engine.removeBelow(x, 2);
    assertWakes();
    for (Runnable change :
        List.<Runnable>of(
            () -> engine.remove(x, 4), () -> engine.fix(x, 4), () -> engine.removeAbove(x, 3))) {
      engine.push();
      change.run();
      assertWakes(Change.ANY);
      engine.pop();
    }
  }

  @Test
  void entailmentLastsUntilThePop() {
    engine.postPropagator(
        new Watching(
            x,
            Change.MIN,
            store -> woken.add(Change.MIN) && (store.domains().min(x) < 3 || store.entail())));
    assertWakes(Change.MIN);
    engine.push();
    engine.removeBelow(x, 3);
    assertWakes(Change.MIN);
    engine.removeBelow(x, 4);
    assertWakes();
    engine.pop();
    engine.removeBelow(x, 1);
    assertWakes(Change.MIN);
  }

  @Test
  void aSettledPropagatorIgnoresOnlyItsOwnChanges() {
    engine.postPropagator(new Watching(x, Change.MIN, store -> step(store, x) && store.settle()));
    engine.propagate();
    assertEquals(1, engine.domains().min(x));
    engine.removeBelow(x, 5);
    engine.propagate();
    assertEquals(6, engine.domains().min(x));
  }

  @Test
  void theStopSignalEndsACrawl() {
    try (Engine stopped = new Engine(EngineOptions.defaults().withStop(() -> true))) {
      int wide = stopped.newVariable(0, Domains.LIMIT);
      stopped.postPropagator(new Watching(wide, Change.MIN, store -> step(store, wide)));
      assertEquals(Outcome.STOPPED, stopped.propagate());
    }
  }

  @Test
  void aPropagatorNeedsKnownVariablesAndTheRoot() {
    assertThrows(
        IllegalArgumentException.class,
        () -> engine.postPropagator(new Watching(7, Change.ANY, store -> false)));
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    engine.push();
    assertThrows(
        IllegalStateException.class,
        () -> engine.postPropagator(new Watching(x, Change.ANY, store -> true)));
  }

  private static boolean step(Store store, int variable) {
    return store.removeBelow(variable, store.domains().min(variable) + 1L);
  }

  private void assertWakes(Change... expected) {
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(List.of(expected), woken);
    woken.clear();
  }

  private record Asking(Consumer<Propagator.Watches> request, List<Change> woken)
      implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      request.accept(watches);
    }

    @Override
    public boolean propagate(Store store) {
      return woken.add(Change.ANY);
    }
  }

  private record Watching(int variable, Change change, Predicate<Store> body)
      implements Propagator {
    @Override
    public void watch(Domains domains, Watches watches) {
      watches.add(variable, change);
    }

    @Override
    public boolean propagate(Store store) {
      return body.test(store);
    }
  }
}
