package dev.vicinity.filters.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Engine;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SlabProfileTest {
  private static final int FROM = -300;
  private static final int CELLS = 700;

  @Test
  void agreesWithCellsAcrossSlabsAndLevels() {
    SplittableRandom random = new SplittableRandom(3);
    try (Engine engine = new Engine()) {
      for (int tasks : new int[] {1, 20, 4000}) {
        Load slabs = new SlabProfile(FROM, FROM + CELLS, tasks, 1, engine.trail());
        Load cells = new PointProfile(FROM, FROM + CELLS, engine.trail());
        Deque<int[]> added = new ArrayDeque<>();
        for (int step = 0; step < 3000; step++) {
          int[] range = range(random);
          if (added.isEmpty() || random.nextInt(5) < 3) {
            engine.push();
            added.push(range);
            assertEquals(
                cells.add(range[0], range[1], range[2]), slabs.add(range[0], range[1], range[2]));
          } else {
            int[] old = added.pop();
            cells.add(old[0], old[1], -old[2]);
            int middle = random.nextInt(old[0], old[1]);
            slabs.add(old[0], middle, -old[2]);
            slabs.add(middle, old[1], -old[2]);
            engine.pop();
          }
          assertEquals(cells.max(FROM, FROM + CELLS), slabs.peak());
          range = range(random);
          compare(cells, slabs, range[0], range[1], random.nextLong(-1, slabs.peak() + 1));
        }
      }
    }
  }

  /** The trees may report a step that runs on past the range. */
  private static void compare(Load cells, Load slabs, int from, int to, long limit) {
    assertEquals(cells.max(from, to), slabs.max(from, to));
    assertEquals(
        cells.startOfFirstAbove(from, to, limit),
        Math.max(from, slabs.startOfFirstAbove(from, to, limit)));
    long end = slabs.endOfLastAbove(from, to, limit);
    assertEquals(cells.endOfLastAbove(from, to, limit), Math.min(to, end));
    for (long time = to; time < Math.min(end, FROM + CELLS); time++) {
      assertTrue(cells.max(time, time + 1) > limit, "the step is lower at " + time);
    }
  }

  private static int[] range(SplittableRandom random) {
    int from = FROM + random.nextInt(CELLS);
    int length = 1 + random.nextInt(random.nextInt(10) == 0 ? CELLS : 12);
    return new int[] {from, Math.min(FROM + CELLS, from + length), random.nextInt(1, 9)};
  }
}
