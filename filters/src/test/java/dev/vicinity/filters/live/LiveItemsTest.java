package dev.vicinity.filters.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Posting;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.disjunctive.Disjunctive;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.filters.task.TaskVariable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What one edit costs, which items are refused, and items that share a variable. */
class LiveItemsTest {
  private static final EngineOptions LIVE = EngineOptions.defaults().withThreads(1).withLive(true);

  private final Engine engine = new Engine(LIVE);

  @AfterEach
  void close() {
    engine.close();
  }

  @ParameterizedTest
  @EnumSource
  void anEditCostsItsNeighbourhood(Sparse constraint) {
    long few = workOfEdits(constraint, 1_000);
    long many = workOfEdits(constraint, 100_000);
    assertTrue(many > 0 && many <= Math.min(2 * few, 200), many + " against " + few);
  }

  @ParameterizedTest
  @EnumSource
  void anItemThatDoesNotSuitChangesNothing(Sparse constraint) {
    int[] row = Sparse.row(engine, 2);
    Posting posting = engine.post(constraint.on(engine, row));
    int taken = engine.newVariable(0, 0);
    for (Item item : unsuitable(constraint, taken)) {
      assertThrows(IllegalArgumentException.class, () -> posting.add(item), item.toString());
    }
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(0, engine.domains().min(row[0]));
    assertEquals(2, posting.add(constraint.item(engine, taken, 0)));
    assertEquals(Outcome.CONSISTENT, engine.propagate());
    assertEquals(1, engine.domains().min(row[0]));
  }

  @Test
  void aNegativeWeightIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> BinPacking.item(0, -1));
  }

  /** The variable is too wide to be refuted value by value. */
  @ParameterizedTest
  @EnumSource(
      names = {"UPPER_BOUNDS", "CAPACITIES"},
      mode = EnumSource.Mode.EXCLUDE)
  void aRepeatedVariableFailsUntilEitherItemGoes(Sparse constraint) {
    for (int size : new int[] {1, 200}) {
      Posting posting = engine.post(constraint.on(engine, Sparse.row(engine, size)));
      int wide = engine.newVariable(1_000, Domains.LIMIT / 2);
      int[] pair = {posting.add(constraint.item(engine, wide, 0)), 0};
      int free = 1;
      for (int leaving : new int[] {0, 1, 1, 0, 0}) {
        assertEquals(Outcome.CONSISTENT, engine.propagate());
        pair[free] = posting.add(constraint.item(engine, wide, pair[1 - free]));
        assertEquals(Outcome.FAILED, engine.propagate());
        posting.remove(pair[leaving]);
        free = leaving;
      }
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(1_000, engine.domains().min(wide));
    }
  }

  @Test
  void aLinkToItselfFailsUntilItsItemGoes() {
    int[] row = Sparse.row(engine, 2);
    Posting posting = engine.post(new SomeDifferent(row, new int[] {0, 1}, new int[] {1, 1}));
    assertEquals(Outcome.FAILED, engine.propagate());
    posting.remove(1);
    assertEquals(1, posting.add(Item.of(row[1])));
    assertEquals(Outcome.CONSISTENT, engine.propagate());
  }

  private List<Item> unsuitable(Sparse constraint, int variable) {
    int unknown = 1_000;
    int[] one = {variable};
    int[] two = {variable, variable};
    List<Item> items = new ArrayList<>();
    items.add(Item.of(unknown));
    items.add(SomeDifferent.item(unknown));
    items.add(SomeDifferent.item(variable, 0, 2));
    items.add(SomeDifferent.item(variable, -1));
    items.add(BinPacking.item(unknown, 1));
    items.add(Diffn.item(one, one));
    items.add(Diffn.item(two, one));
    items.add(Diffn.item(two, new int[] {variable, unknown}));
    items.add(Geost.item(one, variable));
    items.add(Geost.item(two, unknown));
    try (Engine foreign = new Engine()) {
      items.add(Disjunctive.item(TaskVariable.ofLength(foreign, foreign.constant(0), 1)));
    }
    Class<?> own = constraint.item(engine, variable, 0).getClass();
    for (Sparse other : Sparse.values()) {
      Item item = other.item(engine, variable, 0);
      boolean unlinked = constraint == Sparse.LINKS && item.getClass() == Item.of(0).getClass();
      if (item.getClass() != own && !unlinked) {
        items.add(item);
      }
    }
    return items;
  }

  /** Adds an item that prunes its neighbour, and then removes it and an old one. */
  private static long workOfEdits(Sparse constraint, int items) {
    try (Engine large = new Engine(LIVE)) {
      int[] row = Sparse.row(large, items);
      Posting posting = large.post(constraint.on(large, row));
      assertEquals(Outcome.CONSISTENT, large.propagate());
      long before = large.statistics().work();
      int middle = items / 2;
      int added = posting.add(constraint.item(large, large.constant(3 * middle), middle));
      assertEquals(Outcome.CONSISTENT, large.propagate());
      assertEquals(3 * middle + 1, large.domains().min(row[middle]));
      posting.remove(added);
      posting.remove(middle + 1);
      assertEquals(Outcome.CONSISTENT, large.propagate());
      assertEquals(3 * middle, large.domains().min(row[middle]));
      return large.statistics().work() - before;
    }
  }
}
