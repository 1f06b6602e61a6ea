package dev.vicinity.bench.internal.dive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FloorDiveTest {
  private static int[] dive(TaskTable table) {
    return FloorDive.diver().dive(table, Duration.ZERO).orElseThrow().starts();
  }

  @Test
  void floorSucceedsAndFailsWhereFullTimeTablingDoes() {
    for (int seed = 1; seed <= 100; seed++) {
      Course course = Course.narrow(100 + 10 * seed, seed);
      for (int capacity = course.capacity() - 3; capacity < course.capacity() + 4; capacity++) {
        TaskTable table = course.table().withCapacity("power", capacity);
        String replay = "seed " + seed + ", capacity " + capacity;
        Optional<int[]> expected = new ReferenceDive(table, capacity).run();
        if (expected.isPresent()) {
          assertArrayEquals(expected.get(), dive(table), replay);
        } else {
          assertThrows(IllegalStateException.class, () -> dive(table), replay);
        }
      }
    }
  }

  @Test
  void courseThatNeedsBacktrackingIsRefused() {
    int least = Course.narrow(300, 1).capacity();
    assertThrows(IllegalStateException.class, () -> Course.at(Family.NARROW, 300, 1, least - 1));
  }
}
