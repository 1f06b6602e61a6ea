package dev.vicinity.filters.diffn;

import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** A random DIFFN over variables numbered from 0, and its plain meaning. */
final class RandomBoxes {
  final int dimensions;
  final boolean strict;
  final int[][] origins;
  final int[][] sizes;
  final int[][] domains;

  RandomBoxes(RandomSpace space, int dimensions, int count) {
    RandomGenerator random = space.random;
    this.dimensions = dimensions;
    strict = random.nextBoolean();
    origins = new int[count][];
    sizes = new int[count][dimensions];
    int unit = space.unit();
    for (int box = 0; box < count; box++) {
      origins[box] = space.origin(dimensions);
      for (int axis = 0; axis < dimensions; axis++) {
        sizes[box][axis] =
            switch (random.nextInt(24)) {
              case 0 -> space.variable(-unit, unit, 4, 4);
              case 1, 2, 3, 4, 5, 6, 7 -> space.variable(0, unit, 4, 3);
              default -> space.variable(unit, unit, 3, 1);
            };
      }
    }
    domains = space.domains();
  }

  Diffn constraint() {
    Diffn diffn = strict ? new Diffn(dimensions).strict() : new Diffn(dimensions);
    for (int box = 0; box < origins.length; box++) {
      diffn.add(origins[box], sizes[box]);
    }
    return diffn;
  }

  BoxTable table() {
    return new BoxTable(dimensions, flat(origins), flat(sizes), strict);
  }

  static int[] flat(int[][] rows) {
    return Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray();
  }

  Instance instance() {
    return Instance.of(domains, this::holds, (engine, variables) -> List.of(constraint()))
        .notMonotone()
        .describedAs(toString());
  }

  private boolean holds(int[] values) {
    for (int a = 0; a < origins.length; a++) {
      if (Arrays.stream(sizes[a]).anyMatch(size -> values[size] < 0)) {
        return false;
      }
      for (int b = 0; b < a; b++) {
        if (!isExempt(values, a)
            && !isExempt(values, b)
            && !precedes(values, a, b)
            && !precedes(values, b, a)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isExempt(int[] values, int box) {
    return !strict && Arrays.stream(sizes[box]).anyMatch(size -> values[size] == 0);
  }

  private boolean precedes(int[] values, int a, int b) {
    return IntStream.range(0, dimensions)
        .anyMatch(i -> (long) values[origins[a][i]] + values[sizes[a][i]] <= values[origins[b][i]]);
  }

  @Override
  public String toString() {
    return (strict ? "strict, origins " : "origins ")
        + Arrays.deepToString(origins)
        + (", sizes " + Arrays.deepToString(sizes));
  }
}
