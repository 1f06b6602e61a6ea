package dev.vicinity.filters.live;

import static dev.vicinity.filters.live.Draw.allPairs;
import static dev.vicinity.filters.live.Draw.pick;
import static dev.vicinity.filters.live.Draw.singly;

import dev.vicinity.engine.Item;
import dev.vicinity.filters.alldifferent.AllDifferent;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.filters.gcc.GlobalCardinality;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Random instances of the constraints whose items have one variable. */
final class Assignments {
  /** What limits a value or a bin. */
  enum Limit {
    UPPER,
    BOTH,
    VARIABLE
  }

  private static final int[] NONE = {};
  private static final int VALUES = 3;

  private Assignments() {}

  static Edited allDifferent(Draw draw, UnaryOperator<AllDifferent> strength) {
    int[] at = draw.each(draw.random.nextInt(3, 7), 0, 5);
    return new Edited(
        draw.domains(),
        singly(at),
        NONE,
        "",
        (items, x) -> allPairs(items, (a, b) -> x[at[a]] != x[at[b]]),
        (engine, ids, items) -> strength.apply(new AllDifferent(pick(ids, pick(at, items)))),
        (engine, ids, item, numbers) -> Item.of(ids[at[item]]));
  }

  static Edited someDifferent(Draw draw) {
    int[] at = draw.each(draw.random.nextInt(3, 8), 0, 3);
    boolean[][] linked = new boolean[at.length][at.length];
    for (int a = 0; a < at.length; a++) {
      for (int b = 0; b < a; b++) {
        linked[a][b] = draw.random.nextInt(5) < 3;
        linked[b][a] = linked[a][b];
      }
    }
    return new Edited(
        draw.domains(),
        singly(at),
        NONE,
        Arrays.deepToString(linked),
        (items, x) -> allPairs(items, (a, b) -> !linked[a][b] || x[at[a]] != x[at[b]]),
        (engine, ids, items) -> {
          IntArrayList from = new IntArrayList();
          IntArrayList to = new IntArrayList();
          for (int a = 0; a < items.length; a++) {
            for (int b = 0; b < items.length; b++) {
              if (linked[items[a]][items[b]]) {
                from.add(a);
                to.add(b);
              }
            }
          }
          return new SomeDifferent(pick(ids, pick(at, items)), from.toIntArray(), to.toIntArray());
        },
        (engine, ids, item, numbers) ->
            SomeDifferent.item(
                ids[at[item]],
                IntStream.range(0, at.length)
                    .filter(other -> linked[item][other] && numbers[other] >= 0)
                    .map(other -> numbers[other])
                    .toArray()));
  }

  /** With variable limits, value 0 has a count, value 1 a count and bounds, and 2 a constant. */
  static Edited cardinality(Draw draw, Limit limit) {
    int[] at = draw.each(draw.random.nextInt(3, 6), 0, VALUES);
    int[] least =
        draw.random.ints(VALUES, 0, 3).map(n -> limit == Limit.UPPER ? 0 : n / 2).toArray();
    int[] most = draw.random.ints(VALUES, 0, 12).map(n -> (n + 3) / 4).toArray();
    boolean counted = limit == Limit.VARIABLE;
    int[] counts = counted ? new int[] {draw.range(-1, 5), draw.some(0, 3)} : NONE;
    boolean exact = counted && draw.random.nextInt(3) == 0;
    return new Edited(
        draw.domains(),
        singly(at),
        counts,
        Arrays.toString(least) + " to " + Arrays.toString(most) + (exact ? ", 2 once" : ""),
        (items, x) -> {
          int[] taken = new int[VALUES + 1];
          Arrays.stream(items).forEach(item -> taken[x[at[item]]]++);
          return IntStream.range(counted ? 1 : 0, VALUES)
                  .allMatch(value -> least[value] <= taken[value] && taken[value] <= most[value])
              && IntStream.range(0, counts.length).allMatch(v -> taken[v] == x[counts[v]])
              && (!exact || taken[2] == 1);
        },
        (engine, ids, items) -> {
          GlobalCardinality limits = new GlobalCardinality(pick(ids, pick(at, items)));
          for (int value = counted ? 1 : 0; value < VALUES; value++) {
            limits.between(value, least[value], most[value]);
          }
          for (int value = 0; value < counts.length; value++) {
            limits.counting(value, ids[counts[value]]);
          }
          return exact ? limits.counting(2, engine.constant(1)) : limits;
        },
        (engine, ids, item, numbers) -> Item.of(ids[at[item]]));
  }

  /** The limit is one capacity, a capacity for each of the bins 1 to 3, or a load for each. */
  static Edited packing(Draw draw, Limit limit) {
    int[] at = draw.each(draw.random.nextInt(3, 6), draw.random.nextInt(2), VALUES + 1);
    int[] weights = draw.random.ints(at.length, 0, 5).toArray();
    int[] capacities = draw.random.ints(VALUES, 2, 8).toArray();
    int[] loads =
        limit == Limit.VARIABLE
            ? Arrays.stream(capacities).map(most -> draw.range(most % 2 - 1, most)).toArray()
            : NONE;
    return new Edited(
        draw.domains(),
        singly(at),
        loads,
        Arrays.toString(weights) + " into " + Arrays.toString(capacities),
        (items, x) -> {
          int[] packed = new int[VALUES + 2];
          Arrays.stream(items).forEach(item -> packed[x[at[item]]] += weights[item]);
          if (limit == Limit.UPPER) {
            return Arrays.stream(packed).allMatch(load -> load <= capacities[0]);
          }
          return Arrays.stream(items).allMatch(item -> x[at[item]] >= 1 && x[at[item]] <= VALUES)
              && IntStream.range(0, VALUES)
                  .allMatch(
                      bin ->
                          limit == Limit.BOTH
                              ? packed[bin + 1] <= capacities[bin]
                              : packed[bin + 1] == x[loads[bin]]);
        },
        (engine, ids, items) -> {
          int[] bins = pick(ids, pick(at, items));
          return switch (limit) {
            case UPPER -> BinPacking.withCapacity(bins, pick(weights, items), capacities[0]);
            case BOTH -> BinPacking.withCapacities(bins, pick(weights, items), 1, capacities);
            case VARIABLE -> BinPacking.withLoads(bins, pick(weights, items), 1, pick(ids, loads));
          };
        },
        (engine, ids, item, numbers) -> BinPacking.item(ids[at[item]], weights[item]));
  }
}
