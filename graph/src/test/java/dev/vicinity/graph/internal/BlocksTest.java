package dev.vicinity.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlocksTest {
  @Test
  void eachBlockHoldsAllThatItsKindOfRuleReasonsOn() {
    for (Blocks.Cuts cuts : Blocks.Cuts.values()) {
      int cutUp = 0;
      for (int seed = 0; seed < 200; seed++) {
        Random random = new Random(seed);
        long[] spans = new long[1 + random.nextInt(60)];
        int range = 1 + random.nextInt(3 * spans.length);
        for (int item = 0; item < spans.length; item++) {
          int low = random.nextInt(range);
          spans[item] = Span.of(low, low + random.nextInt(-1, random.nextInt(30) == 0 ? 40 : 4));
        }
        List<IntSet> blocks = cut(spans, cuts, seed);
        cutUp += blocks.size() > 1 ? 1 : 0;
        for (IntSet group : groups(spans, cuts)) {
          assertTrue(
              blocks.stream().anyMatch(block -> block.containsAll(group)), cuts + ", seed " + seed);
        }
      }
      assertTrue(cutUp > 80, cuts + " cut only " + cutUp);
    }
  }

  private static List<IntSet> cut(long[] spans, Blocks.Cuts cuts, int seed) {
    Blocks blocks = new Blocks(spans.length, item -> spans[item], cuts);
    List<IntSet> all = new ArrayList<>();
    for (int block = blocks.cut(Shuffled.team(seed)) - 1; block >= 0; block--) {
      IntArrayList items = new IntArrayList();
      blocks.collect(block, items);
      all.add(new IntOpenHashSet(items));
      assertEquals(items.size(), new IntOpenHashSet(items).size(), "an item is repeated");
    }
    return all;
  }

  /** Neighbourhoods always, and then components, or Hall intervals with all that they prune. */
  private static List<IntSet> groups(long[] spans, Blocks.Cuts cuts) {
    List<IntSet> groups = new ArrayList<>();
    for (int item = 0; item < spans.length; item++) {
      IntSet group = overlapping(spans, spans[item]);
      for (int round = 0; cuts == Blocks.Cuts.GAPS && round < spans.length; round++) {
        long hull = group.intStream().mapToLong(i -> spans[i]).reduce(Span.EMPTY, Span::hull);
        group = overlapping(spans, hull);
      }
      group.add(item);
      groups.add(group);
    }
    for (int item = 0; cuts == Blocks.Cuts.IDLE_POINTS && item < spans.length; item++) {
      for (int width = 1; width <= spans.length && spans[item] != Span.EMPTY; width++) {
        long hall = Span.of(Span.low(spans[item]), Span.low(spans[item]) + width - 1L);
        if (inside(spans, hall) >= width && !holdsOverfull(spans, hall)) {
          groups.add(overlapping(spans, hall));
        }
      }
    }
    return groups;
  }

  /** Whether a smaller interval within one has more spans than points. */
  private static boolean holdsOverfull(long[] spans, long within) {
    for (int low = Span.low(within); low <= Span.high(within); low++) {
      for (int high = low; high <= Span.high(within); high++) {
        if (Span.of(low, high) != within && inside(spans, Span.of(low, high)) > high - low + 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static int inside(long[] spans, long within) {
    int count = 0;
    for (long span : spans) {
      count += span != Span.EMPTY && Span.hull(span, within) == within ? 1 : 0;
    }
    return count;
  }

  private static IntSet overlapping(long[] spans, long span) {
    return IntOpenHashSet.toSet(
        IntStream.range(0, spans.length).filter(item -> Span.overlap(span, spans[item])));
  }
}
