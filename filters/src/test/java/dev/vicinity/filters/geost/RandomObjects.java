package dev.vicinity.filters.geost;

import dev.vicinity.filters.diffn.RandomSpace;
import dev.vicinity.testkit.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * A random GEOST over variables numbered from 0, its plain meaning, and its rule by enumeration.
 */
final class RandomObjects {
  private static final int SHAPES = 3;

  final int[][] domains;
  private final int dimensions;
  private final int[][][] offsets = new int[SHAPES][][];
  private final int[][][] sizes = new int[SHAPES][][];
  private final int[][] origins;
  private final int[] choices;

  RandomObjects(RandomSpace space, int dimensions, int count) {
    RandomGenerator random = space.random;
    this.dimensions = dimensions;
    int unit = space.unit();
    for (int shape = 0; shape < SHAPES; shape++) {
      int boxes = random.nextInt(12) == 0 ? 0 : random.nextInt(1, 3);
      offsets[shape] = new int[boxes][];
      sizes[shape] = new int[boxes][];
      for (int box = 0; box < boxes; box++) {
        offsets[shape][box] = random.ints(dimensions, -1, 3).map(i -> i * unit).toArray();
        sizes[shape][box] = random.ints(dimensions, 0, 4).map(i -> i * unit).toArray();
      }
    }
    origins = new int[count][];
    choices = new int[count];
    for (int object = 0; object < count; object++) {
      origins[object] = space.origin(dimensions);
      choices[object] =
          random.nextInt(12) == 0
              ? space.variable(-1, 1, SHAPES + 2, 4)
              : space.variable(0, 1, SHAPES, 2);
    }
    domains = space.domains();
  }

  Geost constraint() {
    Geost geost = new Geost(dimensions);
    for (int shape = 0; shape < SHAPES; shape++) {
      geost.shape(offsets[shape], sizes[shape]);
    }
    for (int object = 0; object < choices.length; object++) {
      geost.add(origins[object], choices[object]);
    }
    return geost;
  }

  Instance instance() {
    return Instance.of(domains, this::holds, (engine, variables) -> List.of(constraint()))
        .describedAs(Arrays.deepToString(new Object[] {offsets, sizes, origins, choices}));
  }

  /** The fixpoint of the sweep's definition, or null if it fails. */
  int[][] plainFixpoint() {
    int[][] left = domains.clone();
    for (int choice : choices) {
      left[choice] = Arrays.stream(left[choice]).filter(s -> s >= 0 && s < SHAPES).toArray();
    }
    int[][] before;
    do {
      before = left.clone();
      for (int object = 0; object < choices.length; object++) {
        List<int[]> free = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        for (int shape : left[choices[object]]) {
          if (free.addAll(freeOrigins(left, object, shape))) {
            kept.add(shape);
          }
        }
        left[choices[object]] = kept.build().toArray();
        if (!RandomSpace.trim(left, origins[object], free)) {
          return null;
        }
      }
    } while (!Arrays.deepEquals(before, left));
    return left;
  }

  private List<int[]> freeOrigins(int[][] left, int object, int shape) {
    List<int[]> free = new ArrayList<>(RandomSpace.points(left, origins[object]));
    for (int other = 0; other < choices.length; other++) {
      if (other != object && left[choices[other]].length == 1) {
        int otherShape = left[choices[other]][0];
        List<int[]> places = RandomSpace.points(left, origins[other]);
        free.removeIf(point -> alwaysMeet(point, shape, places, otherShape));
      }
    }
    return free;
  }

  private boolean holds(int[] values) {
    if (Arrays.stream(choices).anyMatch(choice -> values[choice] < 0 || values[choice] >= SHAPES)) {
      return false;
    }
    for (int a = 0; a < choices.length; a++) {
      for (int b = 0; b < a; b++) {
        int[] point = Arrays.stream(origins[a]).map(origin -> values[origin]).toArray();
        int[] place = Arrays.stream(origins[b]).map(origin -> values[origin]).toArray();
        if (alwaysMeet(point, values[choices[a]], List.of(place), values[choices[b]])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether some box of one shape meets some one box of another, wherever that is placed. */
  private boolean alwaysMeet(int[] point, int shape, List<int[]> places, int other) {
    for (int a = 0; a < sizes[shape].length; a++) {
      for (int b = 0; b < sizes[other].length; b++) {
        boolean meet = true;
        for (int[] place : places) {
          for (int axis = 0; axis < dimensions; axis++) {
            long first = (long) point[axis] + offsets[shape][a][axis];
            long second = (long) place[axis] + offsets[other][b][axis];
            meet &= first + sizes[shape][a][axis] > second;
            meet &= second + sizes[other][b][axis] > first;
          }
        }
        if (meet) {
          return true;
        }
      }
    }
    return false;
  }
}
