package dev.vicinity.solver.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares the index with a sorted list, as it grows to three levels and empties again. */
class IntervalTreeTest {
  private record Entry(long start, long end, long handle) {}

  @Test
  void itAnswersAsAListDoes() {
    for (int span : new int[] {3, 500, 1_000_000}) {
      SplittableRandom random = new SplittableRandom(span);
      IntervalTree tree = new IntervalTree();
      List<Entry> all = new ArrayList<>();
      for (int step = 0; step < 40_000; step++) {
        if (all.isEmpty() || random.nextInt(10) < (step % 20_000 < 8_000 ? 8 : 2)) {
          long start = random.nextInt(span) + (span == 500 ? step / 10 : 0);
          long length = random.nextInt(random.nextInt(100) == 0 ? span : 1 + span / 100);
          all.add(new Entry(start, start + length, step + 1));
          tree.add(start, start + length, step + 1);
        } else {
          Entry gone = all.remove(random.nextBoolean() ? 0 : random.nextInt(all.size()));
          tree.remove(gone.start, gone.end, gone.handle);
        }
        if (step % 100 == 0) {
          all.sort(Comparator.comparingLong(Entry::start).thenComparingLong(Entry::handle));
          long time = all.isEmpty() ? 0 : all.get(random.nextInt(all.size())).end;
          compare(tree, all, time, time + 1 + random.nextInt(span), 1 + random.nextInt(200));
        }
      }
    }
  }

  private static void compare(IntervalTree tree, List<Entry> all, long from, long to, int n) {
    assertEquals(all.isEmpty(), tree.isEmpty());
    assertEquals(all.stream().mapToLong(Entry::end).max().orElse(Long.MIN_VALUE), tree.lastEnd());
    List<Entry> inside = all.stream().filter(e -> e.start < to && e.end > from).toList();
    int listed =
        Math.min(inside.size(), n + (int) inside.stream().filter(e -> e.start <= from).count());
    Intervals found = new Intervals();
    assertEquals(
        listed < inside.size() ? inside.get(listed).start : to, tree.collect(from, to, n, found));
    assertEquals(inside.subList(0, listed), entries(found));
    found.clear();
    tree.collectEnded(from, found);
    assertEquals(all.stream().filter(e -> e.end <= from).toList(), entries(found));
    long[] after = all.stream().mapToLong(Entry::start).filter(start -> start > from).toArray();
    assertEquals(n <= after.length ? after[n - 1] : Long.MAX_VALUE, tree.nthStartAfter(from, n));
    long[] before = all.stream().mapToLong(Entry::start).filter(start -> start < from).toArray();
    assertEquals(
        n <= before.length ? before[before.length - n] : Long.MIN_VALUE,
        tree.nthStartBefore(from, n));
  }

  private static List<Entry> entries(Intervals found) {
    return IntStream.range(0, found.size())
        .mapToObj(k -> new Entry(found.start(k), found.end(k), found.handle(k)))
        .toList();
  }
}
