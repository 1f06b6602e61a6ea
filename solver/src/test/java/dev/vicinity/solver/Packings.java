package dev.vicinity.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded models that minimise a maximum, and that no dedicated packer recognises. */
enum Packings {
  /** Bins of different capacities, with pairs of items that must be apart. */
  UNEVEN_BINS {
    @Override
    void fill(Model model, int size, Random random) {
      List<IntVar> bins = variables(model, size, size - 1);
      model.binPacking(
          bins, random.ints(size, 20, 70).toArray(), 0, random.ints(size, 80, 140).toArray());
      separate(model, bins, size, random);
      model.minimizeMaximum(bins);
    }
  },
  /** The greatest load of some machines. */
  BALANCE {
    @Override
    void fill(Model model, int size, Random random) {
      List<IntVar> loads = variables(model, size / 8, 1_000 * size);
      model.binPacking(
          variables(model, size, size / 8 - 1), random.ints(size, 1, 1_000).toArray(), 0, loads);
      model.minimizeMaximum(loads);
    }
  },
  /** Exams in slots that have so many rooms, some in groups that all clash. */
  TIMETABLE {
    @Override
    void fill(Model model, int size, Random random) {
      List<IntVar> slots = variables(model, size, 39);
      separate(model, slots, 20 * size, random);
      for (int k = 0; k + 5 <= size; k += 5) {
        model.allDifferent(slots.subList(k, k + 5));
      }
      Counts rooms = model.globalCardinality(slots);
      IntStream.range(0, 40).forEach(slot -> rooms.between(slot, 0, size / 7));
      model.minimizeMaximum(slots);
    }
  },
  /** A strip in which every fifth box has to lie on a grid. */
  STRIP {
    @Override
    void fill(Model model, int size, Random random) {
      Boxes boxes = model.diffn(2);
      List<IntVar> ys = variables(model, size, 12 * size);
      int[] heights = random.ints(size, 2, 12).toArray();
      for (int k = 0; k < size; k++) {
        int width = 2 + random.nextInt(10);
        IntVar x =
            k % 5 == 0 ? model.intVarOf("x", 0, 8, 16, 24) : model.intVar("x", 0, 40 - width);
        boxes.add(List.of(x, ys.get(k)), width, heights[k]);
      }
      model.minimizeMaximum(ys, heights);
    }
  },
  /** Corners that can be turned over, in a strip. */
  CORNERS {
    @Override
    void fill(Model model, int size, Random random) {
      Shapes shapes = model.geost(2);
      for (int side = 3; side < 7; side++) {
        int[][] sizes = {{side, 1}, {1, side}};
        shapes.shape(new int[][] {{0, 0}, {0, 0}}, sizes);
        shapes.shape(new int[][] {{0, side - 1}, {side - 1, 0}}, sizes);
      }
      List<IntVar> ys = variables(model, size, 7 * size);
      int[] sides = random.ints(size, 3, 7).toArray();
      for (int k = 0; k < size; k++) {
        IntVar shape = model.intVar("shape", 2 * sides[k] - 6, 2 * sides[k] - 5);
        shapes.add(List.of(model.intVar("x", 0, 20 - sides[k]), ys.get(k)), shape);
      }
      model.minimizeMaximum(ys, Arrays.copyOf(sides, size));
    }
  };

  abstract void fill(Model model, int size, Random random);

  Model model(long seed, int size) {
    Model model = new Model();
    fill(model, size, new Random(seed));
    return model;
  }

  private static List<IntVar> variables(Model model, int count, int max) {
    List<IntVar> variables = new ArrayList<>();
    IntStream.range(0, count).forEach(k -> variables.add(model.intVar("v" + k, 0, max)));
    return variables;
  }

  private static void separate(Model model, List<IntVar> variables, int pairs, Random random) {
    Differences differences = model.someDifferent();
    int count = variables.size();
    for (int k = 0; k < pairs; k++) {
      int one = random.nextInt(count);
      differences.add(
          variables.get(one), variables.get((one + 1 + random.nextInt(count - 1)) % count));
    }
  }
}
