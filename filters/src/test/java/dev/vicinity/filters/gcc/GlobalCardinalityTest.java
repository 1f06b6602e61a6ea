package dev.vicinity.filters.gcc;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Domains;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobalCardinalityTest {
  private static final int COUNT = Integer.getInteger("vicinity.instances", 40);
  private static final int CONSTANT = -1;

  private record Entry(int value, int least, int most, int count) {}

  @ParameterizedTest
  @CsvSource({
    "0, 0, 1",
    "1, -2, 1",
    "2, " + -Domains.LIMIT + ", 1",
    "3, " + (Domains.LIMIT - 4) + ", 1",
    "4, " + -Domains.LIMIT + ", " + Domains.LIMIT / 2
  })
  void matchesBruteForce(int block, int origin, int step) {
    int[] values = new int[5];
    Arrays.setAll(values, i -> origin + i * step);
    assertTrue(Harness.check(block * 100_000L, COUNT, random -> instance(random, values)) > 0);
  }

  /** Items may repeat a variable, entries may repeat a value, and a count may be an item. */
  private static Instance instance(RandomGenerator random, int[] values) {
    int plain = random.nextInt(1, 6);
    int counts = random.nextBoolean() ? 0 : random.nextInt(1, 3);
    int[][] domains = new int[plain + counts][];
    Arrays.setAll(
        domains,
        i ->
            i < plain
                ? random.ints(random.nextInt(1, 4), 0, 5).map(at -> values[at]).toArray()
                : random.ints(4, -1, 4).toArray());
    int[] items = new int[random.nextInt(12) == 0 ? 0 : plain + random.nextInt(2)];
    Arrays.setAll(items, i -> i < plain ? i : random.nextInt(domains.length));
    Entry[] entries = new Entry[counts + random.nextInt(6)];
    boolean floors = random.nextBoolean();
    for (int i = 0; i < entries.length; i++) {
      int least = floors && random.nextInt(3) == 0 ? random.nextInt(1, 3) : -random.nextInt(2);
      int most = random.nextInt(8) == 0 ? Integer.MAX_VALUE : random.nextInt(-1, 50) % 3 + 1;
      int shared = random.nextInt(15) == 0 ? random.nextInt(domains.length) : CONSTANT;
      entries[i] =
          new Entry(values[random.nextInt(5)], least, most, i < counts ? plain + i : shared);
    }
    return Instance.of(
            domains,
            tuple -> Arrays.stream(entries).allMatch(entry -> holds(entry, items, tuple)),
            (engine, ids) -> {
              GlobalCardinality gcc =
                  new GlobalCardinality(Arrays.stream(items).map(i -> ids[i]).toArray());
              for (Entry entry : entries) {
                if (entry.count == CONSTANT) {
                  gcc.between(entry.value, entry.least, entry.most);
                } else {
                  gcc.counting(entry.value, ids[entry.count]);
                }
              }
              return List.of(gcc);
            })
        .describedAs(Arrays.toString(items) + " " + Arrays.toString(entries));
  }

  private static boolean holds(Entry entry, int[] items, int[] tuple) {
    long taken = Arrays.stream(items).filter(i -> tuple[i] == entry.value).count();
    return entry.count == CONSTANT
        ? entry.least <= taken && taken <= entry.most
        : taken == tuple[entry.count];
  }
}
