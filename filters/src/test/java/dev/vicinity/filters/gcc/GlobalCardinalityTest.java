package dev.vicinity.filters.gcc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Domains;
import dev.vicinity.filters.alldifferent.SmallDomains;
import dev.vicinity.filters.diffn.RandomSpace;
import dev.vicinity.testkit.Harness;
import dev.vicinity.testkit.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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

  @Test
  void globalFilteringWithConstantBoundsKeepsExactlyTheSupportedValues() {
    Set<String> kinds = new HashSet<>();
    for (int seed = 0; seed < 50 * COUNT; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[][] domains = SmallDomains.windows(random, random.nextInt(1, 8), random.nextInt(1, 5), 4);
      List<Entry> entries = new ArrayList<>();
      for (int value = -3; value < 4; value++) {
        int least = random.nextInt(3) == 0 && value < 1 ? random.nextInt(1, 3) : 0;
        int most = random.nextInt(10) == 0 ? least : Math.max(1, least + random.nextInt(3));
        if (random.nextInt(6) > 0) {
          entries.add(new Entry(value, least, most, CONSTANT));
        }
      }
      String expected = supports(domains, entries);
      String given = Arrays.deepToString(domains);
      String actual =
          SmallDomains.fixpoint(
              domains,
              Decomposition.GLOBAL,
              variables -> {
                GlobalCardinality gcc = new GlobalCardinality(variables);
                entries.forEach(entry -> gcc.between(entry.value, entry.least, entry.most));
                return gcc;
              });
      assertEquals(expected, actual, "seed " + seed + ": " + given + " " + entries);
      kinds.add(expected.equals(given) ? "kept" : expected.startsWith("[") ? "pruned" : expected);
    }
    assertEquals(Set.of("kept", "pruned", SmallDomains.FAILED), kinds);
  }

  private static String supports(int[][] domains, List<Entry> entries) {
    int[] items = IntStream.range(0, domains.length).toArray();
    List<int[]> solutions =
        RandomSpace.points(domains, items).stream()
            .filter(tuple -> entries.stream().allMatch(entry -> holds(entry, items, tuple)))
            .toList();
    int[][] kept = new int[domains.length][];
    Arrays.setAll(
        kept, i -> solutions.stream().mapToInt(tuple -> tuple[i]).distinct().sorted().toArray());
    return solutions.isEmpty() ? SmallDomains.FAILED : Arrays.deepToString(kept);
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
