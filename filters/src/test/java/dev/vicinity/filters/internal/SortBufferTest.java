package dev.vicinity.filters.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SortBufferTest {
  private record Entry(long key, int index) {}

  @Test
  void itSortsByKeyAndThenIndexAtEverySizeAndSpread() {
    SortBuffer buffer = new SortBuffer();
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      long spread = 1L << random.nextInt(35);
      long least = -(1L << 33) + random.nextLong((1L << 34) - spread + 1);
      List<Entry> entries = new ArrayList<>();
      buffer.clear();
      for (int left = random.nextInt(2 << random.nextInt(12)); left > 0; left--) {
        Entry entry = new Entry(least + random.nextLong(spread), random.nextInt(1 << 29));
        entries.add(entry);
        buffer.add(entry.key, entry.index);
      }
      buffer.sort();
      entries.sort(Comparator.comparingLong(Entry::key).thenComparingInt(Entry::index));
      assertEquals(
          entries,
          IntStream.range(0, buffer.size())
              .mapToObj(i -> new Entry(buffer.key(i), buffer.index(i)))
              .toList(),
          "seed " + seed);
    }
  }
}
