package dev.vicinity.bench.internal.constraints;

import dev.vicinity.bench.internal.constraints.Modeller.Strength;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Makes one sparse instance: lays out a tight solution, and gives each variable a few values around
 * its own. An item has as many neighbours at any size. The slack is enough that the root fixes few
 * variables, and little enough that decisions prune.
 */
final class Planter {
  private static final int RESOURCE = 6;
  private static final int BIN = 100;
  private static final int CELL = 6;
  private static final int COLOURS = 6;

  private final int items;
  private final Random random;
  private final IntArrayList solution = new IntArrayList();

  Planter(int items, long seed) {
    this.items = items;
    random = new Random(seed);
  }

  /** Each task starts as soon as enough units of the resource are free. */
  Instance cumulative() {
    int[] durations = draw(items, 4, 12);
    int[] heights = draw(items, 1, 4);
    int[] freeFrom = new int[RESOURCE];
    for (int task = 0; task < items; task++) {
      int start = freeFrom[heights[task] - 1];
      solution.add(start);
      Arrays.fill(freeFrom, 0, heights[task], start + durations[task]);
      Arrays.sort(freeFrom);
    }
    return plant(1, windows(12), model -> model.cumulative(durations, heights, RESOURCE));
  }

  /** The tasks run one after another, with short pauses. */
  Instance disjunctive() {
    int[] durations = draw(items, 2, 10);
    int time = 0;
    for (int duration : durations) {
      solution.add(time);
      time += duration + between(0, 3);
    }
    return plant(1, windows(16), model -> model.disjunctive(durations));
  }

  /** One value in nine is spare. Bounds consistency gets intervals, and the others holes. */
  Instance allDifferent(Strength strength) {
    for (int item = 0; item < items; item++) {
      solution.add(item + item / 8);
    }
    int[][] domains = strength == Strength.BOUNDS ? windows(4) : scattered(4, 5, items + items / 8);
    return plant(1, domains, model -> model.allDifferent(strength));
  }

  /** List colouring: three colours a vertex, and links to most of the next four vertices. */
  Instance someDifferent() {
    solution.addElements(0, draw(items, 0, COLOURS - 1));
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int a = 0; a < items; a++) {
      for (int b = a + 1; b <= a + 4 && b < items; b++) {
        if (solution.getInt(a) != solution.getInt(b) && random.nextInt(4) > 0) {
          from.add(a);
          to.add(b);
        }
      }
    }
    return plant(
        1,
        scattered(3, COLOURS, COLOURS),
        model -> model.someDifferent(from.toIntArray(), to.toIntArray()));
  }

  /** Each box lies in its own cell of a square grid, and can reach into the cells around. */
  Instance diffn() {
    int[] widths = draw(items, CELL - 2, CELL);
    int[] heights = draw(items, CELL - 2, CELL);
    for (int box = 0; box < items; box++) {
      placeInCell(box, widths[box], heights[box]);
    }
    return plant(2, windows(4), model -> model.diffn(widths, heights));
  }

  /** As {@link #diffn}, with an L that may take two of its four rotations. */
  Instance geost() {
    int[][][] offsets = {{{0, 0}, {0, 3}}, {{0, 0}, {3, 3}}, {{0, 3}, {0, 0}}, {{0, 3}, {3, 0}}};
    int[][] bars = {{CELL, 3}, {3, 3}};
    int[][][] sizes = {bars, bars, bars, bars};
    for (int object = 0; object < items; object++) {
      placeInCell(object, CELL, CELL);
      solution.add(random.nextInt(offsets.length));
    }
    int[][] domains = windows(4);
    for (int shape = 2; shape < domains.length; shape += 3) {
      domains[shape] = around(solution.getInt(shape), 2, offsets.length, offsets.length);
    }
    return plant(3, domains, model -> model.geost(offsets, sizes));
  }

  /** Each value is taken one to three times, and one value in four has room for one more. */
  Instance cardinality() {
    IntArrayList most = new IntArrayList();
    while (solution.size() < items) {
      int takers = Math.min(between(1, 3), items - solution.size());
      for (int taker = 0; taker < takers; taker++) {
        solution.add(most.size());
      }
      most.add(random.nextInt(4) == 0 ? takers + 1 : takers);
    }
    return plant(1, scattered(3, 3, most.size()), model -> model.cardinality(most.toIntArray()));
  }

  /** The bins are filled by next fit. */
  Instance binPacking() {
    int[] weights = draw(items, 20, 60);
    int bin = 0;
    int load = 0;
    for (int weight : weights) {
      if (load + weight > BIN) {
        bin++;
        load = 0;
      }
      load += weight;
      solution.add(bin);
    }
    int bins = bin + 1;
    return plant(1, scattered(3, 3, bins), model -> model.binPacking(weights, bins, BIN));
  }

  private void placeInCell(int item, int width, int height) {
    int columns = (int) Math.ceil(Math.sqrt(items));
    solution.add(item % columns * CELL + between(0, CELL - width));
    solution.add(item / columns * CELL + between(0, CELL - height));
  }

  private Instance plant(int arity, int[][] domains, Consumer<Modeller> constraint) {
    return new Instance(arity, domains, solution.toIntArray(), constraint);
  }

  /** For each variable, an interval that passes its planted value on both sides. */
  private int[][] windows(int reach) {
    return solution
        .intStream()
        .mapToObj(
            value ->
                IntStream.rangeClosed(value - between(1, reach), value + between(1, reach))
                    .toArray())
        .toArray(int[][]::new);
  }

  private int[][] scattered(int size, int reach, int values) {
    return solution
        .intStream()
        .mapToObj(value -> around(value, size, reach, values))
        .toArray(int[][]::new);
  }

  /** A value and others within reach of it, all from 0 and below {@code values}. */
  private int[] around(int value, int size, int reach, int values) {
    int low = Math.max(0, value - reach);
    int high = Math.min(values - 1, value + reach);
    return IntStream.iterate(value, previous -> between(low, high))
        .distinct()
        .limit(Math.min(size, high - low + 1))
        .sorted()
        .toArray();
  }

  private int[] draw(int count, int least, int most) {
    return IntStream.range(0, count).map(unused -> between(least, most)).toArray();
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
