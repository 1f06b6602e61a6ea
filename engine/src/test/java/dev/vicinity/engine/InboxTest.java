package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class InboxTest {
  private static final EngineOptions LIVE = EngineOptions.defaults().withLive(true);

  @Test
  void lastingChangesOutliveEachPopAndPlainOnesDoNot() {
    EngineOptions plain = EngineOptions.defaults();
    for (EngineOptions options :
        List.of(plain, LIVE, plain.withExplanations(true), plain.withShardSize(1))) {
      try (Engine engine = new Engine(options)) {
        int x = engine.newVariable(0, 100);
        int y = engine.newVariable(0, 100);
        engine.postPrecedence(x, 5, y);
        engine.push();
        engine.push();
        engine.inbox().removeAbove(x, 60);
        engine.inbox().lasting().removeBelow(x, 10);
        engine.inbox().lasting().removeBelow(x, 20);
        engine.propagate();
        assertEquals(List.of(20, 60), List.of(engine.domains().min(x), engine.domains().max(x)));
        while (engine.depth() > 0) {
          engine.pop();
          engine.propagate();
          assertEquals(List.of(25, 95), List.of(engine.domains().min(y), engine.domains().max(x)));
        }
      }
    }
  }

  @Test
  void aLastingChangeThatBreaksAWhatIfStillReachesTheRoot() {
    try (Engine engine = new Engine(LIVE)) {
      int x = engine.newVariable(0, 100);
      engine.push();
      engine.fix(x, 3);
      engine.inbox().lasting().removeBelow(x, 10);
      assertEquals(Outcome.FAILED, engine.propagate());
      engine.pop();
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(10, engine.domains().min(x));
      engine.retract().removeBelow(x, 10);
      assertEquals(0, engine.domains().min(x));
    }
  }

  @Test
  void editsWaitForTheRootAndKeepTheirPlaceAmongChanges() throws Exception {
    try (Engine engine = new Engine(LIVE)) {
      int x = engine.newVariable(0, 10);
      engine.push();
      engine.inbox().lasting().fix(x, 4);
      Future<Integer> seen =
          engine
              .inbox()
              .submit(
                  own -> {
                    int before = own.domains().min(x);
                    own.redeclare(x, 50, 60);
                    return before;
                  });
      engine.inbox().lasting().removeBelow(x, 55);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertFalse(seen.isDone());
      engine.pop();
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(4, seen.get());
      assertEquals(55, engine.domains().min(x));
    }
  }

  @Test
  void anEditRecoversAFailedRoot() {
    try (Engine engine = new Engine(LIVE)) {
      int x = engine.newVariable(0, 10);
      engine.inbox().fix(x, 11);
      assertEquals(Outcome.FAILED, engine.propagate());
      engine
          .inbox()
          .submit(
              own -> {
                own.retract().fix(x, 11);
                return null;
              });
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(11, engine.domains().size(x));
    }
  }

  @Test
  void aChangeToAReleasedVariableMissesTheNextWithItsId() {
    try (Engine engine = new Engine(LIVE)) {
      int old = engine.newVariable(0, 10);
      engine.inbox().fix(old, 3);
      engine.release(old);
      int next = engine.newVariable(50, 60);
      assertEquals(old, next);
      engine.inbox().removeBelow(next, 55);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(55, engine.domains().min(next));
    }
  }

  @Test
  void anEditCanBeCancelledOnlyBeforeItStarts() throws Exception {
    try (Engine engine = new Engine(LIVE)) {
      int x = engine.newVariable(0, 10);
      assertTrue(engine.inbox().submit(own -> own.fix(x, 1)).cancel(true));
      List<Future<Boolean>> running = new ArrayList<>();
      running.add(engine.inbox().submit(own -> running.get(0).cancel(true)));
      engine.propagate();
      assertFalse(Thread.interrupted());
      assertFalse(running.get(0).get());
      assertEquals(11, engine.domains().size(x));
    }
  }

  @Test
  void aBadEditHarmsOnlyItsSender() {
    try (Engine engine = new Engine(LIVE)) {
      int x = engine.newVariable(0, 10);
      Future<Boolean> unknown = engine.inbox().submit(own -> own.fix(99, 0));
      Future<Boolean> open =
          engine
              .inbox()
              .submit(
                  own -> {
                    own.push();
                    return own.fix(x, 0);
                  });
      Future<Outcome> nested = engine.inbox().submit(Engine::propagate);
      engine.inbox().removeBelow(x, 3);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertInstanceOf(
          IllegalArgumentException.class,
          assertThrows(ExecutionException.class, unknown::get).getCause());
      assertInstanceOf(
          IllegalStateException.class,
          assertThrows(ExecutionException.class, open::get).getCause());
      assertTrue(nested.isDone());
      assertEquals(
          List.of(0, 3, 10),
          List.of(engine.depth(), engine.domains().min(x), engine.domains().max(x)));
    }
  }

  @Test
  void aFullInboxRefusesUntilItIsDrained() {
    try (Engine engine = new Engine(EngineOptions.defaults().withInboxCapacity(2, Duration.ZERO))) {
      int x = engine.newVariable(0, 10);
      engine.inbox().removeBelow(x, 1);
      engine.inbox().lasting().removeBelow(x, 2);
      assertEquals(
          "the inbox is full: it holds 2 messages",
          assertThrows(RejectedExecutionException.class, () -> engine.inbox().removeBelow(x, 9))
              .getMessage());
      engine.propagate();
      engine.inbox().removeAbove(x, 8);
      engine.inbox().removeAbove(x, 7);
      engine.propagate();
      assertEquals(List.of(2, 7), List.of(engine.domains().min(x), engine.domains().max(x)));
    }
  }

  @Test
  void patientSendersLoseNothingInASmallInbox() {
    int each = 500;
    ExecutorService senders = Executors.newFixedThreadPool(3);
    try (Engine engine = new Engine(LIVE.withInboxCapacity(4, Duration.ofMinutes(1)))) {
      int x = engine.newVariable(0, 3 * each);
      CompletableFuture<?>[] sent = new CompletableFuture<?>[3];
      for (int sender = 0; sender < sent.length; sender++) {
        int first = sender * each;
        sent[sender] =
            CompletableFuture.runAsync(
                () -> {
                  for (int value = first; value < first + each; value++) {
                    engine.inbox().remove(x, value);
                  }
                },
                senders);
      }
      for (CompletableFuture<Void> all = CompletableFuture.allOf(sent);
          !all.isDone();
          Thread.yield()) {
        engine.propagate();
      }
      engine.propagate();
      assertEquals(1, engine.domains().size(x));
    } finally {
      senders.shutdownNow();
    }
  }

  @Test
  void theOwnerSleepsUntilAMessageComes() throws InterruptedException {
    try (Engine engine = new Engine()) {
      int x = engine.newVariable(0, 10);
      assertFalse(engine.inbox().await(Duration.ofMillis(1)));
      for (int value = 1; value <= 10; value++) {
        int least = value;
        CompletableFuture<Void> sent =
            CompletableFuture.runAsync(() -> engine.inbox().removeBelow(x, least));
        assertTrue(engine.inbox().await(Duration.ofMinutes(1)));
        engine.propagate();
        assertEquals(value, engine.domains().min(x));
        sent.join();
      }
    }
  }

  @Test
  void closingReleasesThoseWhoWait() {
    Engine engine = new Engine(LIVE.withInboxCapacity(1, Duration.ofDays(1)));
    Future<Integer> queued = engine.inbox().submit(Engine::depth);
    CompletableFuture<Future<Integer>> blocked =
        CompletableFuture.supplyAsync(() -> engine.inbox().submit(Engine::depth));
    engine.close();
    assertTrue(queued.isCancelled());
    assertTrue(blocked.join().isCancelled());
  }
}
