package dev.vicinity.engine;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EngineTest {
  @Test
  void changesAreReportedOnceWhetherByCallPropagationOrPop() {
    try (Engine engine = new Engine()) {
      int x = engine.newVariable(0, 9);
      int y = engine.newVariable(0, 9);
      engine.newVariable(0, 9);
      engine.postPrecedence(x, 0, y);
      engine.push();
      engine.removeBelow(x, 3);
      engine.removeBelow(x, 4);
      engine.propagate();
      assertEquals(List.of(x, y), changes(engine));
      assertEquals(List.of(), changes(engine));
      engine.pop();
      assertEquals(List.of(y, x), changes(engine));
    }
  }

  @Test
  void theOrderOfArrivalInTheInboxDoesNotShowInTheReportedChanges() {
    assertEquals(reportsAfterSending(0, 1, 2), reportsAfterSending(2, 0, 1));
  }

  private static List<List<Integer>> reportsAfterSending(int... order) {
    try (Engine engine = new Engine()) {
      IntStream.of(order).forEach(each -> engine.newVariable(0, 9));
      engine.push();
      IntStream.of(order).forEach(variable -> engine.inbox().fix(variable, 1));
      engine.propagate();
      List<Integer> applied = changes(engine);
      engine.pop();
      return List.of(applied, changes(engine));
    }
  }

  @Test
  void aFailureLastsUntilItsLevelIsPopped() {
    try (Engine engine = new Engine()) {
      int x = engine.newVariable(0, 9);
      engine.push();
      assertFalse(engine.fix(x, 10));
      engine.push();
      engine.pop();
      assertEquals(Outcome.FAILED, engine.propagate());
      assertFalse(engine.fix(x, 1));
      engine.pop();
      assertEquals(Outcome.CONSISTENT, engine.propagate());
    }
  }

  @Test
  void aFilterIsCalledAgainForItsOwnChanges() {
    try (Engine engine = new Engine()) {
      int x = engine.newVariable(0, 9);
      Filter stepUp =
          (subset, domains, delta) -> delta.removeBelow(x, Math.min(7, domains.min(x) + 1));
      engine.post(Rule.global(Scope.of(x), () -> stepUp));
      engine.push();
      engine.pop();
      assertEquals(7, engine.domains().min(x));
    }
  }

  @Test
  void changesFromManyThreadsAreFilteredAsOneWave() throws InterruptedException {
    try (Engine engine = new Engine(EngineOptions.defaults().withThreads(2))) {
      int[] variables = separate(engine, 8000);
      engine.post(Rule.decomposable(Scope.of(variables), () -> (subset, domains, delta) -> true));
      engine.propagate();
      List<Thread> producers = new ArrayList<>();
      for (int producer = 0; producer < 4; producer++) {
        int first = producer;
        Runnable submit =
            () -> {
              for (int i = first; i < variables.length; i += 4) {
                engine.inbox().removeBelow(i, 10 * i + 2);
                engine.inbox().removeAbove(i, 10 * i + 4);
                engine.inbox().remove(i, 10 * i + 3);
              }
            };
        producers.add(new Thread(submit));
      }
      producers.forEach(Thread::start);
      for (Thread producer : producers) {
        producer.join();
      }
      long waves = engine.statistics().waves();
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(waves + 1, engine.statistics().waves());
      assertEquals(2, engine.statistics().parallelWaves());
      assertTrue(IntStream.of(variables).allMatch(i -> engine.domains().size(i) == 2));
      engine.inbox().fix(0, 3);
      assertEquals(Outcome.FAILED, engine.propagate());
    }
  }

  @Test
  void anExceptionInAFilterReachesTheCallerAndAPopRecovers() {
    try (Engine engine = new Engine(EngineOptions.defaults().withInlineThreshold(0))) {
      int[] variables = separate(engine, 50);
      Filter brittle =
          (subset, domains, delta) ->
              !domains.isFixed(subset.variable(0)) || engine.fix(subset.variable(0), 0);
      engine.post(Rule.decomposable(Scope.of(variables), () -> brittle));
      engine.push();
      IntStream.of(variables).forEach(variable -> engine.fix(variable, 10 * variable));
      assertThrows(IllegalStateException.class, engine::propagate);
      assertEquals(Outcome.STOPPED, engine.propagate());
      engine.pop();
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(10, engine.domains().size(3));
    }
  }

  @Test
  void whatAFilterThrowsOnThePoolReachesTheCallerAndNoThreadIsLeft() {
    Thread caller = Thread.currentThread();
    for (Throwable fault : List.of(new ArithmeticException(), new OutOfMemoryError())) {
      CompletableFuture<Thread> worker = new CompletableFuture<Thread>().orTimeout(1, MINUTES);
      Filter brittleOnThePool =
          (subset, domains, delta) -> {
            if (Thread.currentThread().equals(caller)) {
              // Waiting keeps the caller from taking every subset itself.
              return worker.join() != null;
            }
            worker.complete(Thread.currentThread());
            if (fault instanceof Error error) {
              throw error;
            }
            throw (RuntimeException) fault;
          };
      try (Engine engine =
          new Engine(EngineOptions.defaults().withThreads(2).withInlineThreshold(0))) {
        engine.post(Rule.decomposable(Scope.of(separate(engine, 500)), () -> brittleOnThePool));
        assertSame(fault, assertThrows(Throwable.class, engine::propagate));
      }
      assertFalse(worker.join().isAlive());
    }
  }

  @Test
  void theStopSignalEndsThePlanningOfALargeWave() {
    AtomicInteger polls = new AtomicInteger();
    EngineOptions options =
        EngineOptions.defaults()
            .withAlpha(1e9)
            .withThreads(1)
            .withStop(() -> polls.incrementAndGet() > 1);
    try (Engine engine = new Engine(options)) {
      engine.post(Rule.decomposable(Scope.of(separate(engine, 500)), () -> (s, d, delta) -> true));
      assertEquals(Outcome.STOPPED, engine.propagate());
      assertEquals(0, engine.statistics().waves());
    }
  }

  @Test
  void theStopSignalIsNeverReportedAsAFailure() {
    AtomicBoolean stop = new AtomicBoolean();
    try (Engine engine = new Engine(EngineOptions.defaults().withStop(stop::get))) {
      Filter raiseSignal =
          (subset, domains, delta) -> {
            stop.set(true);
            return true;
          };
      engine.post(Rule.decomposable(Scope.of(separate(engine, 50)), () -> raiseSignal));
      assertEquals(Outcome.STOPPED, engine.propagate());
    }
  }

  @Test
  void misuseIsRefusedWithItsCause() {
    Engine engine = new Engine();
    int x = engine.newVariable(0, 9);
    Rule stray = Rule.global(Scope.of(x, 5), () -> (subset, domains, delta) -> false);
    assertEquals(
        "this engine has no variable 5",
        assertThrows(IllegalArgumentException.class, () -> engine.post(stray)).getMessage());
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertThrows(IllegalArgumentException.class, () -> engine.newVariable(1, 0));
    assertThrows(IllegalArgumentException.class, () -> engine.constant(Integer.MAX_VALUE));
    assertThrows(IllegalArgumentException.class, () -> engine.inbox().fix(7, 0));
    assertThrows(IllegalArgumentException.class, () -> engine.postPrecedence(x, 0, x, x, x));
    assertThrows(IllegalArgumentException.class, () -> EngineOptions.defaults().withAlpha(0 / 0.0));
    assertThrows(IllegalStateException.class, engine::pop);
    engine.push();
    assertThrows(IllegalStateException.class, () -> engine.post(stray));
    engine.close();
    assertThrows(IllegalStateException.class, engine::propagate);
  }

  private static int[] separate(Engine engine, int count) {
    return IntStream.range(0, count).map(i -> engine.newVariable(10 * i, 10 * i + 9)).toArray();
  }

  private static List<Integer> changes(Engine engine) {
    List<Integer> changed = new ArrayList<>();
    engine.drainChanges(changed::add);
    return changed;
  }
}
