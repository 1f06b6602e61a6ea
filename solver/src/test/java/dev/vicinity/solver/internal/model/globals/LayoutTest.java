package dev.vicinity.solver.internal.model.globals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
  @Test
  void findsAnOverlapExactlyWhenSomePairHasOne() {
    int disjoint = 0;
    for (int seed = 0; seed < 400; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int dimensions = 1 + seed % 3;
      int side = new int[] {400, 40, 12}[seed % 3];
      List<int[][]> boxes = new ArrayList<>();
      boolean expected = true;
      for (int tries = 0; tries < 200; tries++) {
        int[][] box = {
          random.ints(dimensions, -side, 0).toArray(), random.ints(dimensions, 0, 8).toArray()
        };
        boolean fits = boxes.stream().noneMatch(other -> overlap(box, other));
        if (fits || tries == 199) {
          boxes.add(random.nextInt(boxes.size() + 1), box);
          expected &= fits;
        }
      }
      Layout layout = new Layout(dimensions);
      for (int box = 0; box < boxes.size(); box++) {
        layout.begin(box);
        for (int axis = 0; axis < dimensions; axis++) {
          layout.extend(boxes.get(box)[0][axis], boxes.get(box)[1][axis]);
        }
      }
      assertEquals(expected, layout.isDisjoint(), "seed " + seed);
      disjoint += expected ? 1 : 0;
    }
    assertTrue(disjoint > 20 && disjoint < 380, disjoint + " are disjoint");
  }

  private static boolean overlap(int[][] a, int[][] b) {
    return IntStream.range(0, a[0].length)
        .allMatch(k -> a[0][k] < b[0][k] + b[1][k] && b[0][k] < a[0][k] + a[1][k]);
  }
}
