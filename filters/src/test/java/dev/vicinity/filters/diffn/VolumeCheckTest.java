package dev.vicinity.filters.diffn;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Outcome;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VolumeCheckTest {
  /** A box by axis: its least and greatest origin, and its size. */
  private record Box(int[] min, int[] max, int[] size) {
    long end(int axis) {
      return (long) max[axis] + size[axis];
    }
  }

  @Test
  void failsExactlyWhenTheBoxesOnOneSideOfAPlaneOverfillTheirHull() {
    int failures = 0;
    for (int seed = 0; seed < 1500; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int dimensions = 1 + seed % 3;
      Box[] boxes = new Box[random.nextInt(2, 5 << (2 * dimensions - 2))];
      for (int i = 0; i < boxes.length; i++) {
        // Every box can dodge every other, so the sweep finds nothing.
        int[] min = random.ints(dimensions, -1, 2).toArray();
        int[] max = Arrays.stream(min).map(least -> least + 3).toArray();
        boxes[i] =
            new Box(min, max, random.ints(dimensions, 0, 5).map(s -> Math.min(s, 2)).toArray());
      }
      boolean overfull = isOverfull(boxes, dimensions);
      assertEquals(overfull, fails(boxes, dimensions), "seed " + seed);
      failures += overfull ? 1 : 0;
    }
    assertTrue(failures > 50, "only " + failures + " instances were overfull");
  }

  /** Cubes in a cube of three times their side. */
  @ParameterizedTest
  @CsvSource({
    "2, 1000000000, 9, false",
    "2, 1000000000, 10, true",
    "3, 690000, 27, false",
    "3, 690000, 28, true",
    "3, 700000, 27, false",
    "3, 1000000000, 27, false",
    "4, 65536, 81, false"
  })
  void isExactWithin63BitsAndSoundBeyond(int dimensions, int side, int count, boolean overfull) {
    Box box = new Box(new int[dimensions], new int[dimensions], new int[dimensions]);
    Arrays.fill(box.max, 2 * side);
    Arrays.fill(box.size, side);
    Box[] boxes = new Box[count];
    Arrays.fill(boxes, box);
    assertEquals(overfull, fails(boxes, dimensions));
  }

  private static boolean fails(Box[] boxes, int dimensions) {
    try (Engine engine = RandomSpace.globalEngine()) {
      Diffn diffn = new Diffn(dimensions);
      for (Box box : boxes) {
        int[] origin = new int[dimensions];
        Arrays.setAll(origin, axis -> engine.newVariable(box.min[axis], box.max[axis]));
        diffn.add(origin, Arrays.stream(box.size).map(engine::constant).toArray());
      }
      engine.post(diffn);
      return engine.propagate() == Outcome.FAILED;
    }
  }

  private static boolean isOverfull(Box[] boxes, int dimensions) {
    List<Box> solid =
        Arrays.stream(boxes).filter(box -> Arrays.stream(box.size).allMatch(s -> s > 0)).toList();
    for (int axis = 0; axis < dimensions; axis++) {
      int along = axis;
      for (Box edge : solid) {
        if (overfills(solid.stream().filter(b -> b.end(along) <= edge.end(along)).toList())
            || overfills(solid.stream().filter(b -> b.min[along] >= edge.min[along]).toList())) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean overfills(List<Box> boxes) {
    long room = 1;
    for (int axis = 0; axis < boxes.get(0).size.length; axis++) {
      long low = Long.MAX_VALUE;
      long high = Long.MIN_VALUE;
      for (Box box : boxes) {
        low = Math.min(low, box.min[axis]);
        high = Math.max(high, box.end(axis));
      }
      room *= high - low;
    }
    return boxes.stream().mapToLong(box -> Arrays.stream(box.size).reduce(1, (a, b) -> a * b)).sum()
        > room;
  }
}
