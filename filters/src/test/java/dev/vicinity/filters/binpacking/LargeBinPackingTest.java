package dev.vicinity.filters.binpacking;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import dev.vicinity.filters.alldifferent.SmallDomains;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Instances that would not finish at a cost for each value or each pair. */
class LargeBinPackingTest {
  private static final int SIZE = 100_000;

  @ParameterizedTest
  @EnumSource
  void aWideItemAmongNarrowOnesLosesOnlyTheFullBins(Decomposition decomposition) {
    try (Engine engine = SmallDomains.engine(decomposition)) {
      int wide = engine.newVariable(-Domains.LIMIT, Domains.LIMIT);
      int[] bins = {
        wide,
        engine.constant(4),
        engine.constant(6),
        engine.newVariable(3, 4),
        engine.newVariable(7, 8)
      };
      engine.post(BinPacking.withCapacity(bins, new int[] {6, 6, 6, 6, 1}, 10));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertEquals(5, engine.domains().next(wide, 2));
      assertEquals(2L * Domains.LIMIT - 2, engine.domains().size(wide));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {10, Integer.MAX_VALUE})
  void aRepeatedVariableThatFitsNoBinFailsAtOnce(int capacity) {
    try (Engine engine = new Engine()) {
      int wide = engine.newVariable(-Domains.LIMIT, Domains.LIMIT);
      engine.post(
          BinPacking.withCapacity(new int[] {wide, wide}, new int[] {capacity, 1}, capacity));
      assertEquals(Outcome.FAILED, engine.propagate());
    }
  }

  @Test
  void aStretchOfSmallBinsGoesAsOneRange() {
    try (Engine engine = SmallDomains.engine(Decomposition.GLOBAL)) {
      int[] bins = IntStream.range(0, SIZE).map(i -> engine.newVariable(0, SIZE + 1)).toArray();
      int[] capacities = IntStream.range(0, SIZE + 2).map(bin -> bin < SIZE ? 0 : SIZE).toArray();
      engine.post(BinPacking.withCapacities(bins, ones(SIZE), 0, capacities));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(Arrays.stream(bins).allMatch(bin -> engine.domains().min(bin) == SIZE));
    }
  }

  /** The first size puts the open items through the load rules, and the second leaves them out. */
  @ParameterizedTest
  @ValueSource(ints = {2 * SIZE, Domains.LIMIT})
  void aStretchOfFullBinsGoesAsOneRange(int count) {
    try (Engine engine = SmallDomains.engine(Decomposition.GLOBAL)) {
      int[] bins =
          IntStream.range(0, 2 * SIZE)
              .map(i -> i < SIZE ? engine.newVariable(0, count - 1) : engine.constant(i - SIZE))
              .toArray();
      engine.post(BinPacking.withCapacity(bins, ones(2 * SIZE), 1));
      assertEquals(Outcome.CONSISTENT, engine.propagate());
      assertTrue(Arrays.stream(bins, 0, SIZE).allMatch(bin -> engine.domains().min(bin) == SIZE));
      assertEquals(count - SIZE, engine.domains().size(bins[0]));
    }
  }

  private static int[] ones(int count) {
    return IntStream.generate(() -> 1).limit(count).toArray();
  }
}
