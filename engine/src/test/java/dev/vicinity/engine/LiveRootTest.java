package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Who owns what at the root of a live engine, and what it refuses. */
class LiveRootTest {
  private final Engine engine = new Engine(EngineOptions.defaults().withLive(true));
  private final Domains domains = engine.domains();

  @AfterEach
  void close() {
    engine.close();
  }

  @Test
  void aPropagatorNarrowsAgainWhatItDoesNotWatch() {
    int x = engine.newVariable(4, 5);
    int y = engine.newVariable(0, 9);
    engine.removeBelow(y, 6);
    engine.postPropagator(
        new Propagator() {
          @Override
          public void watch(Domains root, Watches watches) {
            watches.add(x, Change.MIN);
          }

          @Override
          public boolean propagate(Store store) {
            return store.removeBelow(y, store.domains().min(x));
          }
        });
    engine.propagate();
    engine.retract().removeBelow(y, 6);
    engine.propagate();
    assertEquals(4, domains.min(y));
    assertThrows(IllegalStateException.class, () -> engine.release(y));
  }

  @Test
  void aGuardCannotLeaveZeroToOne() {
    int x = engine.newVariable(0, 10);
    int guard = engine.newVariable(0, 5);
    engine.removeAbove(guard, 1);
    assertThrows(
        IllegalArgumentException.class, () -> engine.postPrecedence(x, 20, x, guard, guard));
    engine.redeclare(guard, 0, 1);
    engine.postPrecedence(x, 20, x, guard, guard);
    assertThrows(IllegalArgumentException.class, () -> engine.redeclare(guard, -1, 5));
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(0, domains.max(guard));
  }

  @Test
  void aRetractedConstraintTakesOnlyWhatIsItsOwn() {
    int x = engine.newVariable(0, 9);
    int[] made = new int[2];
    engine.inbox().fix(x, 4);
    Posting posting =
        engine.post(
            own -> {
              made[0] = own.newVariable(0, 1);
              made[1] = own.newVariable(0, 1);
              own.release(made[1]);
              own.propagate();
              return List.of();
            });
    int callers = engine.newVariable(7, 8);
    assertEquals(made[1], callers);
    engine.propagate();
    posting.retract();
    assertEquals(List.of(4, 4, 7), List.of(domains.min(x), domains.max(x), domains.min(callers)));
    assertThrows(IllegalArgumentException.class, () -> domains.size(made[0]));
  }

  @Test
  void takingBackWhatHadSlackCostsTheSameOnAnyLengthOfChain() {
    int length = 5000;
    for (int i = 0; i < length; i++) {
      engine.newVariable(0, 1_000_000);
    }
    for (int i = length - 1; i >= 2; i--) {
      engine.postPrecedence(i - 2, 3, i);
      engine.postPrecedence(i - 1, 8, i);
      engine.remove(i, 500_000);
    }
    engine.propagate();
    for (int i = 100; i < length - 100; i += 97) {
      long before = engine.statistics().work();
      engine.retract().precedence(i - 2, 3, i);
      engine.retract().remove(i, 500_000);
      engine.redeclare(i + 1, -5, 1_000_005);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(engine.statistics().work() - before < 100, "at " + i);
      assertEquals(8 * (length - 2), domains.min(length - 1));
    }
  }

  @Test
  void eachTableOfAJoinedConstraintConfinesItsOwnItems() {
    int[] variables = {engine.newVariable(0, 9), engine.newVariable(0, 9)};
    Supplier<Filter> filters = () -> (subset, all, delta) -> true;
    ItemTable table =
        new ItemTable() {
          @Override
          public void put(int number, Item item) {
            throw new IllegalArgumentException("no more");
          }

          @Override
          public void confine(int number) {
            engine.removeAbove(variables[number], 4);
          }
        };
    Rule shorter = Rule.decomposable(Scope.of(variables[0]), filters);
    Rule longer = Rule.decomposable(Scope.of(variables), filters).keeping(table);
    Posting joined = engine.post(own -> List.of(shorter, longer));
    assertEquals(4, domains.max(variables[1]));
    assertThrows(IllegalStateException.class, () -> joined.remove(0));
    joined.retract();
    assertEquals(9, domains.max(variables[1]));
  }

  @Test
  void badEditsAreRefusedAndChangeNothing() {
    int x = engine.newVariable(0, 9);
    engine.removeBelow(x, 3);
    Posting posting =
        engine.post(Rule.decomposable(Scope.of(x), () -> (subset, all, delta) -> true));
    assertThrows(IllegalArgumentException.class, () -> engine.retract().fix(x, 3));
    assertThrows(IllegalArgumentException.class, () -> engine.retract().precedence(x, 0, x));
    assertThrows(IllegalArgumentException.class, () -> engine.redeclare(engine.constant(2), 0, 5));
    assertThrows(IllegalArgumentException.class, () -> engine.redeclare(x, 5, 4));
    assertThrows(IllegalArgumentException.class, () -> posting.add(Item.of(99)));
    assertThrows(IllegalArgumentException.class, () -> posting.remove(1));
    assertThrows(IllegalStateException.class, () -> engine.release(x));
    engine.push();
    assertThrows(IllegalStateException.class, () -> posting.remove(0));
    engine.pop();
    assertEquals(
        List.of(3, 9, 1), List.of(domains.min(x), domains.max(x), posting.add(Item.of(x))));
    try (Engine fixed = new Engine()) {
      assertThrows(IllegalStateException.class, fixed::retract);
    }
  }
}
