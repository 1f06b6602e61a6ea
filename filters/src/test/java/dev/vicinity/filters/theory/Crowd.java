package dev.vicinity.filters.theory;

import dev.vicinity.engine.Constraint;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Random instances with little room to spare, whose reasons take several items. */
enum Crowd {
  HALL_INTERVALS {
    @Override
    Instance draw(RandomGenerator random) {
      return instance(5, i -> some(random, 5), Crowd::differ, AllDifferent::new);
    }
  },
  HALL_SETS {
    @Override
    Instance draw(RandomGenerator random) {
      return instance(
          5, i -> some(random, 5), Crowd::differ, x -> new AllDifferent(x).arcConsistent());
    }
  },
  COLOURS {
    @Override
    Instance draw(RandomGenerator random) {
      int[] from = random.ints(13, 0, 6).toArray();
      int[] to = Arrays.stream(from).map(end -> (end + random.nextInt(1, 6)) % 6).toArray();
      return instance(
          6,
          i -> some(random, 3),
          x -> IntStream.range(0, from.length).allMatch(link -> x[from[link]] != x[to[link]]),
          x -> new SomeDifferent(x, from, to));
    }
  },
  /** A clique of four in a part that a long path makes too large to search. */
  CLIQUES {
    @Override
    Instance draw(RandomGenerator random) {
      int[] from = IntStream.concat(IntStream.of(0, 0, 1, 3), IntStream.range(0, 16)).toArray();
      int[] to = IntStream.concat(IntStream.of(2, 3, 3, 5), IntStream.range(1, 17)).toArray();
      return instance(
          17,
          i -> i < 4 ? some(random, 4) : new int[] {i - 3, i - 2},
          x -> IntStream.range(0, from.length).allMatch(link -> x[from[link]] != x[to[link]]),
          x -> new SomeDifferent(x, from, to));
    }
  },
  CARDINALITIES {
    @Override
    Instance draw(RandomGenerator random) {
      int[] least = random.ints(3, 0, 3).toArray();
      int[] most = Arrays.stream(least).map(low -> low + random.nextInt(2)).toArray();
      boolean counted = random.nextBoolean();
      return instance(
          6,
          i -> i < 5 ? some(random, 4) : range(0, counted ? 2 : 0),
          x ->
              (!counted || count(x, 3) == x[5])
                  && IntStream.range(0, 3)
                      .allMatch(v -> count(x, v) >= least[v] && count(x, v) <= most[v]),
          x -> {
            GlobalCardinality limits = new GlobalCardinality(Arrays.copyOf(x, 5));
            IntStream.range(0, 3).forEach(v -> limits.between(v, least[v], most[v]));
            return counted ? limits.counting(3, x[5]) : limits;
          });
    }
  },
  CAPACITIES {
    @Override
    Instance draw(RandomGenerator random) {
      int[] weights = random.ints(6, 1, 7).toArray();
      int capacity = Arrays.stream(weights).sum() / 3 + random.nextInt(3);
      return instance(
          6,
          i -> some(random, 3),
          x -> Arrays.stream(x).allMatch(bin -> load(x, weights, bin) <= capacity),
          x -> BinPacking.withCapacity(x, weights, capacity));
    }
  },
  LOADS {
    @Override
    Instance draw(RandomGenerator random) {
      int[] weights = random.ints(4, 1, 5).toArray();
      int mean = Arrays.stream(weights).sum() / 3;
      return instance(
          7,
          i ->
              i < 4
                  ? range(random.nextInt(4) / 3, 2)
                  : range(mean - random.nextInt(3), mean + random.nextInt(3)),
          x -> IntStream.range(0, 3).allMatch(bin -> load(x, weights, bin) == x[4 + bin]),
          x -> BinPacking.withLoads(Arrays.copyOf(x, 4), weights, 0, Arrays.copyOfRange(x, 4, 7)));
    }
  },
  /** Four boxes, as their eight coordinates and then their eight sizes. */
  BOXES {
    @Override
    Instance draw(RandomGenerator random) {
      int[] sizes = random.ints(8, 1, 3).toArray();
      return instance(
          16,
          i ->
              i < 8 ? range(0, 3 - sizes[i]) : range(sizes[i - 8] - (i == 8 ? 1 : 0), sizes[i - 8]),
          x ->
              IntStream.range(0, 4)
                  .allMatch(
                      a ->
                          IntStream.range(0, a)
                              .noneMatch(
                                  b ->
                                      x[8 + 2 * b] > 0
                                          && overlap(x, a, b, 0)
                                          && overlap(x, a, b, 1))),
          x -> {
            Diffn space = new Diffn(2);
            for (int at = 0; at < 8; at += 2) {
              space.add(Arrays.copyOfRange(x, at, at + 2), Arrays.copyOfRange(x, at + 8, at + 10));
            }
            return space;
          });
    }
  },
  /** Three objects, as their six coordinates and then their shapes: a corner, or a bar. */
  OBJECTS {
    @Override
    Instance draw(RandomGenerator random) {
      int[][][] cells = {{{0, 0}, {1, 0}, {0, 1}}, {{0, 0}, {0, 1}}};
      return instance(
          9,
          i -> i < 6 ? range(0, random.nextInt(1, 3)) : range(random.nextInt(3) / 2, 1),
          x ->
              differ(
                  IntStream.range(0, 3)
                      .flatMap(
                          k ->
                              Arrays.stream(cells[x[6 + k]])
                                  .mapToInt(
                                      cell -> 10 * (x[2 * k] + cell[0]) + x[2 * k + 1] + cell[1]))
                      .toArray()),
          x -> {
            Geost space =
                new Geost(2)
                    .shape(new int[][] {{0, 0}, {0, 1}}, new int[][] {{2, 1}, {1, 1}})
                    .shape(new int[][] {{0, 0}}, new int[][] {{1, 2}});
            IntStream.range(0, 3)
                .forEach(k -> space.add(new int[] {x[2 * k], x[2 * k + 1]}, x[6 + k]));
            return space;
          });
    }
  };

  abstract Instance draw(RandomGenerator random);

  private static Instance instance(
      int variables,
      IntFunction<int[]> domain,
      Predicate<int[]> holds,
      Function<int[], Constraint> constraint) {
    return Instance.of(
            IntStream.range(0, variables).mapToObj(domain).toArray(int[][]::new),
            holds,
            (engine, x) -> List.of(constraint.apply(x)))
        .notMonotone();
  }

  /** Most of the values below a limit. A far one, now and then, makes the domain a wide one. */
  private static int[] some(RandomGenerator random, int limit) {
    return IntStream.concat(
            random.ints(limit + 2, 0, limit), IntStream.of(100).limit(random.nextInt(5) / 4))
        .toArray();
  }

  private static int[] range(int first, int last) {
    return IntStream.rangeClosed(first, last).toArray();
  }

  private static boolean differ(int[] x) {
    return Arrays.stream(x).distinct().count() == x.length;
  }

  private static long count(int[] x, int value) {
    return Arrays.stream(x, 0, 5).filter(each -> each == value).count();
  }

  private static int load(int[] x, int[] weights, int bin) {
    return IntStream.range(0, weights.length).map(i -> x[i] == bin ? weights[i] : 0).sum();
  }

  private static boolean overlap(int[] x, int a, int b, int axis) {
    return x[2 * a + axis] < x[2 * b + axis] + x[8 + 2 * b + axis]
        && x[2 * b + axis] < x[2 * a + axis] + x[8 + 2 * a + axis];
  }
}
