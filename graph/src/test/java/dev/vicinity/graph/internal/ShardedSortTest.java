package dev.vicinity.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ShardedSortTest {
  @Test
  void itIsAStableSortForAnyKeysAndShards() {
    ShardedSort sort = new ShardedSort();
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      int spread = random.nextInt(33);
      long[] values = new long[random.nextInt(1 << random.nextInt(11))];
      for (int i = 0; i < values.length; i++) {
        int key = spread == 32 ? i : random.nextInt() >> spread;
        int extreme = random.nextBoolean() ? Integer.MAX_VALUE : Integer.MIN_VALUE;
        values[i] = Exchange.record(random.nextInt(20) == 0 ? extreme : key, random.nextInt());
      }
      Team team = Shuffled.team(seed);
      long[] sorted =
          new long
              [sort.read(
                  team,
                  values.length,
                  (from, to, outbox) -> Arrays.stream(values, from, to).forEach(outbox::add))];
      sort.write(
          team,
          (shard, some, count, position) -> System.arraycopy(some, 0, sorted, position, count));
      assertEquals(
          Arrays.stream(values).boxed().sorted(Comparator.comparingInt(Exchange::key)).toList(),
          Arrays.stream(sorted).boxed().toList(),
          "seed " + seed);
    }
  }
}
