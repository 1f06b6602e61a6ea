package dev.vicinity.filters.cumulative;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Posting;
import dev.vicinity.filters.cumulative.CumulativeTest.Range;
import dev.vicinity.filters.task.TaskVariable;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.LiveInstance;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiveCumulativeTest {
  private static final int COUNT = Integer.getInteger("vicinity.edits", 2);
  private static final long FIRST_SEED = Long.getLong("vicinity.seed", 0);

  @ParameterizedTest
  @EnumSource
  void incrementalTimeTablingMatchesAFreshEngine(Range range) {
    check(COUNT, random -> range.schedule(random).live(UnaryOperator.identity()).withOneFixpoint());
  }

  @ParameterizedTest
  @EnumSource
  void statelessTimeTablingMatchesAFreshEngine(Range range) {
    check(
        COUNT,
        random -> {
          RandomSchedule schedule = range.schedule(random);
          LiveInstance instance = schedule.live(Cumulative::stateless);
          return schedule.hasOptionalTask() ? instance : instance.withOneFixpoint();
        });
  }

  @Test
  void energyAndEdgeFindingKeepTheSolutions() {
    check(COUNT, random -> RandomSchedule.crowded(random).live(Cumulative::withEnergy));
    check(COUNT, random -> RandomSchedule.crowded(random).live(Cumulative::withEdgeFinding));
    check(
        COUNT,
        random ->
            Range.AROUND_ZERO.schedule(random).live(all -> all.withEnergy().withEdgeFinding()));
  }

  @Test
  void aLongRowOfWindowsMatchesAFreshEngine() {
    check(
        Math.max(1, COUNT / 4),
        random -> RandomSchedule.row(random, 40).live(UnaryOperator.identity()).withOneFixpoint());
  }

  @Test
  void aCancellationLeavesAWideTaskAloneUnlessThatJumpedIt() {
    try (Engine engine = new Engine(EngineOptions.defaults().withLive(true))) {
      int one = engine.constant(1);
      Posting posting = engine.post(new Cumulative(one));
      int wide = engine.newVariable(0, 1_000_000);
      posting.add(Cumulative.item(TaskVariable.ofLength(engine, wide, 10), one));
      int[] items = new int[3];
      for (int i = 0; i < items.length; i++) {
        int start = engine.newVariable(12 * i * i, 12 * i * i);
        items[i] = posting.add(Cumulative.item(TaskVariable.ofLength(engine, start, 5), one));
      }
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      posting.remove(items[2]);
      assertEquals(17, engine.domains().min(wide));
      posting.remove(items[1]);
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(5, engine.domains().min(wide));
    }
  }

  @Test
  void anItemOfAnotherKindOrEngineIsRefused() {
    try (Engine engine = new Engine(EngineOptions.defaults().withLive(true));
        Engine other = new Engine()) {
      int one = engine.constant(1);
      Posting posting = engine.post(new Cumulative(one));
      TaskVariable task = TaskVariable.ofLength(engine, engine.newVariable(0, 9), 1);
      TaskVariable foreign = TaskVariable.ofLength(other, other.newVariable(0, 9), 1);
      for (Item item :
          new Item[] {Item.of(one), Cumulative.item(foreign, one), Cumulative.item(task, 99)}) {
        assertThrows(IllegalArgumentException.class, () -> posting.add(item));
      }
      assertEquals(0, posting.add(Cumulative.item(task, one)));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
    }
  }

  private static void check(int count, Function<RandomGenerator, LiveInstance> instances) {
    assertTrue(Harness.checkEdits(FIRST_SEED, count, instances) > 0);
  }
}
