package dev.vicinity.filters.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObstaclesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void findsAnObstacleExactlyWhenAScanDoes(int dimensions) {
    Obstacles obstacles = new Obstacles(dimensions);
    for (int count = 0; count < 400; count++) {
      SplittableRandom random = new SplittableRandom(count);
      long first = (count % 3 - 1) * (3L << 31);
      long width = 2 + (long) (4 * Math.pow(count, 1.0 / dimensions));
      long[][] starts = new long[count][];
      long[][] ends = new long[count][];
      obstacles.clear();
      for (int i = 0; i < count; i++) {
        starts[i] = random.longs(dimensions, first, first + width).toArray();
        ends[i] = Arrays.stream(starts[i]).map(at -> at + random.nextInt(-2, 6)).toArray();
        obstacles.add(i % 5, starts[i], ends[i]);
      }
      obstacles.index();
      for (int query = 0; query < 40; query++) {
        int owner = query % 5;
        long[] start = random.longs(dimensions, first, first + width).toArray();
        long[] end = Arrays.stream(start).map(at -> at + random.nextInt(6)).toArray();
        IntPredicate meets =
            i ->
                i % 5 != owner
                    && IntStream.range(0, dimensions)
                        .allMatch(a -> starts[i][a] < end[a] && start[a] < ends[i][a]);
        int found = obstacles.meeting(owner, start, end);
        assertEquals(
            IntStream.range(0, count).noneMatch(meets), found == Obstacles.NONE, "seed " + count);
        assertTrue(found == Obstacles.NONE || meets.test(found), "seed " + count);
      }
    }
  }
}
