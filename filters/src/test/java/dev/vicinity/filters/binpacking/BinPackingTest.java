package dev.vicinity.filters.binpacking;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BinPackingTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 25);

  /** The first of four bin numbers, and the unit of weight. */
  enum Range {
    FROM_ZERO(0, 1),
    NEGATIVE(-2, 1),
    LOWEST(-Domains.LIMIT, Domains.LIMIT / 12),
    HIGHEST(Domains.LIMIT - 3, Domains.LIMIT / 12);

    private final int first;
    private final int unit;

    Range(int first, int unit) {
      this.first = first;
      this.unit = unit;
    }

    void check(int block, BiFunction<Items, RandomGenerator, Instance> instances) {
      long seed = block * 1_000_000L + ordinal() * 100_000L;
      assertTrue(
          Harness.check(
                  seed,
                  COUNT,
                  random -> instances.apply(new Items(random, this), random).notMonotone())
              > 0);
    }
  }

  /** Up to six items, which may weigh nothing and may share a variable. */
  private static final class Items {
    final int[][] domains;
    final int[] positions;
    final int[] weights;

    Items(RandomGenerator random, Range range) {
      domains = new int[random.nextInt(1, 6)][];
      Arrays.setAll(
          domains,
          i -> random.ints(random.nextInt(1, 5), 0, 4).map(bin -> range.first + bin).toArray());
      positions = new int[random.nextInt(12) == 0 ? 0 : domains.length + random.nextInt(2)];
      Arrays.setAll(positions, i -> i < domains.length ? i : random.nextInt(domains.length));
      weights = random.ints(positions.length, 0, 8).map(weight -> weight * range.unit).toArray();
    }

    int[] of(int[] ids) {
      return Arrays.stream(positions).map(i -> ids[i]).toArray();
    }

    long load(int[] tuple, int bin) {
      return IntStream.range(0, weights.length)
          .mapToLong(item -> tuple[positions[item]] == bin ? weights[item] : 0)
          .sum();
    }

    boolean lieIn(int[] tuple, int first, int bins) {
      return Arrays.stream(of(tuple)).allMatch(bin -> bin >= first && (long) bin - first < bins);
    }

    String describe(int... limits) {
      return Arrays.deepToString(new int[][] {positions, weights, limits});
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneCapacityMatchesBruteForce(Range range) {
    range.check(
        0,
        (items, random) -> {
          int capacity = random.nextInt(10) == 0 ? 0 : random.nextInt(6, 13) * range.unit;
          return Instance.of(
                  items.domains,
                  tuple -> Arrays.stream(tuple).allMatch(bin -> items.load(tuple, bin) <= capacity),
                  (engine, ids) ->
                      List.of(BinPacking.withCapacity(items.of(ids), items.weights, capacity)))
              .describedAs(items.describe(capacity));
        });
  }

  @ParameterizedTest
  @EnumSource
  void capacitiesMatchBruteForce(Range range) {
    range.check(
        1,
        (items, random) -> {
          int bins = Math.min(4, random.nextInt(10));
          int[] limits = random.ints(bins, 0, 13).map(limit -> limit * range.unit).toArray();
          return Instance.of(
                  items.domains,
                  tuple ->
                      items.lieIn(tuple, range.first, bins)
                          && IntStream.range(0, bins)
                              .allMatch(bin -> items.load(tuple, range.first + bin) <= limits[bin]),
                  (engine, ids) ->
                      List.of(
                          BinPacking.withCapacities(
                              items.of(ids), items.weights, range.first, limits)))
              .describedAs(items.describe(limits));
        });
  }

  /** A load may be an item's variable, or another bin's load. */
  @ParameterizedTest
  @EnumSource
  void loadsMatchBruteForce(Range range) {
    range.check(
        2,
        (items, random) -> {
          int plain = items.domains.length;
          int[] loads = new int[Math.min(4, random.nextInt(12))];
          int[][] domains = Arrays.copyOf(items.domains, plain + loads.length);
          int[] planted = Arrays.stream(items.domains).mapToInt(values -> values[0]).toArray();
          for (int bin = 0; bin < loads.length; bin++) {
            int load = (int) Math.min(Domains.LIMIT, items.load(planted, range.first + bin));
            IntStream others = random.ints(2, -1, 13).map(weight -> weight * range.unit);
            domains[plain + bin] = IntStream.concat(IntStream.of(load), others).toArray();
            loads[bin] = random.nextInt(10) == 0 ? random.nextInt(domains.length) : plain + bin;
          }
          return Instance.of(
                  domains,
                  tuple ->
                      items.lieIn(tuple, range.first, loads.length)
                          && IntStream.range(0, loads.length)
                              .allMatch(
                                  bin -> items.load(tuple, range.first + bin) == tuple[loads[bin]]),
                  (engine, ids) ->
                      List.of(
                          BinPacking.withLoads(
                              items.of(ids),
                              items.weights,
                              range.first,
                              Arrays.stream(loads).map(i -> ids[i]).toArray())))
              .describedAs(items.describe(loads));
        });
  }
}
