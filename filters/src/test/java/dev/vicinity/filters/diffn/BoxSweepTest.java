package dev.vicinity.filters.diffn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Rule;
import dev.vicinity.filters.diffn.RandomSpace.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoxSweepTest {
  @ParameterizedTest
  @EnumSource
  void reachesTheFixpointOfItsDefinition(Range range) {
    int pruned = 0;
    for (int seed = 0; seed < 900; seed++) {
      SplittableRandom random = new SplittableRandom(seed * 4L + range.ordinal());
      int dimensions = 1 + seed % 3;
      RandomSpace space = new RandomSpace(random, range, Long.MAX_VALUE, false);
      RandomBoxes boxes = new RandomBoxes(space, dimensions, random.nextInt(2, 2 + 2 * dimensions));
      int[][] domains = boxes.domains;
      for (int size : RandomBoxes.flat(boxes.sizes)) {
        domains[size] = Arrays.stream(domains[size]).map(Math::abs).sorted().distinct().toArray();
      }
      int[][] expected = plainFixpoint(boxes);
      try (Engine engine = RandomSpace.globalEngine()) {
        Arrays.stream(domains).forEach(engine::newVariableOf);
        BoxTable table = boxes.table();
        engine.post(Rule.decomposable(table, () -> new BoxSweep(table)));
        assertArrayEquals(expected, RandomSpace.fixpoint(engine, domains.length), "seed " + seed);
      }
      pruned += expected != null && !Arrays.deepEquals(expected, domains) ? 1 : 0;
    }
    assertTrue(pruned > 50, "only " + pruned + " instances were pruned");
  }

  private static int[][] plainFixpoint(RandomBoxes boxes) {
    int[][] left = boxes.domains.clone();
    int[][] before;
    do {
      before = left.clone();
      for (int box = 0; box < boxes.origins.length; box++) {
        if (!narrow(boxes, left, box)) {
          return null;
        }
      }
    } while (!Arrays.deepEquals(before, left));
    return left;
  }

  private static boolean narrow(RandomBoxes boxes, int[][] left, int box) {
    List<int[]> free = new ArrayList<>(RandomSpace.points(left, boxes.origins[box]));
    int[] shortest = shortest(boxes, left, box);
    free.removeIf(point -> isBlocked(boxes, left, box, List.of(point), shortest));
    if (!RandomSpace.trim(left, boxes.origins[box], free)) {
      return false;
    }
    List<int[]> points = RandomSpace.points(left, boxes.origins[box]);
    for (int axis = 0; axis < boxes.dimensions; axis++) {
      int[] size = shortest.clone();
      IntStream.Builder kept = IntStream.builder();
      for (int length : left[boxes.sizes[box][axis]]) {
        size[axis] = length;
        if (!isBlocked(boxes, left, box, points, size)) {
          kept.add(length);
        }
      }
      left[boxes.sizes[box][axis]] = kept.build().toArray();
    }
    return true;
  }

  /** Whether some one other box is in the way of all the points, wherever it is placed. */
  private static boolean isBlocked(
      RandomBoxes boxes, int[][] left, int box, List<int[]> points, int[] size) {
    for (int other = 0; other < boxes.origins.length; other++) {
      int[] otherSize = shortest(boxes, left, other);
      boolean meet = other != box;
      for (int axis = 0; axis < boxes.dimensions; axis++) {
        meet &= boxes.strict || (size[axis] > 0 && otherSize[axis] > 0);
        for (long place : left[boxes.origins[other][axis]]) {
          for (int[] point : points) {
            meet &= place + otherSize[axis] > point[axis] && place - size[axis] < point[axis];
          }
        }
      }
      if (meet) {
        return true;
      }
    }
    return false;
  }

  private static int[] shortest(RandomBoxes boxes, int[][] left, int box) {
    return Arrays.stream(boxes.sizes[box]).map(size -> left[size][0]).toArray();
  }
}
