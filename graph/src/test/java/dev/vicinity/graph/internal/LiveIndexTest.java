package dev.vicinity.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LiveIndexTest {
  @Test
  void queriesMatchBruteForceWhileItemsComeMoveAndGo() {
    for (int seed = 0; seed < 45; seed++) {
      Random random = new Random(seed);
      int dimensions = 1 + seed % 3;
      int range = 1 << (2 + random.nextInt(dimensions == 1 ? 14 : 8));
      long[][] boxes = new long[1 + random.nextInt(1500)][0];
      LiveIndex index = new LiveIndex(dimensions);
      for (int step = 0; step < 12_000; step++) {
        int item = random.nextInt(boxes.length);
        boolean draining = step / 3000 % 2 == 1;
        if (draining && random.nextInt(20) > 0) {
          boxes[item] = new long[0];
        } else if (random.nextInt(8) > 0) {
          boxes[item] = randomBoxes(random, dimensions, range);
        }
        index.put(item, boxes[item], boxes[item].length / dimensions);
        if (step % 100 == 0) {
          compare(index, boxes, dimensions, random.nextInt(boxes.length), "seed " + seed);
        }
      }
      for (int item = 0; item < boxes.length + 5; item++) {
        index.put(item, new long[0], 0);
      }
      assertTrue(index.isEmpty(), "seed " + seed);
      assertEquals(0, index.estimateAround(1 << 20));
    }
  }

  @Test
  void aRollingHorizonReusesItsMemory() {
    LiveIndex index = new LiveIndex(1);
    Random random = new Random(1);
    int early = 0;
    for (int time = 0; time < 400_000; time++) {
      int low = time + random.nextInt(500);
      long[] spans = {Span.of(low, low + 3), Span.of(low + 9, low + 12)};
      index.put(time % 5000, spans, 1 + random.nextInt(2));
      early = time == 40_000 ? index.footprint() : early;
    }
    assertTrue(index.footprint() < 1.1 * early, index.footprint() + " after " + early);
  }

  @Test
  void aFewWideBoxesLeaveOtherQueriesNarrow() {
    for (int dimensions = 1; dimensions <= 2; dimensions++) {
      LiveIndex index = new LiveIndex(dimensions);
      Random random = new Random(dimensions);
      int range = dimensions == 1 ? 1_000_000 : 3000;
      for (int item = 0; item < 100_000; item++) {
        int width = item % 25_000 == 0 ? range : 5;
        long[] spans = new long[dimensions];
        for (int axis = 0; axis < dimensions; axis++) {
          int centre = random.nextInt(range);
          spans[axis] = Span.of(centre - width, centre + width);
        }
        index.put(item, spans, 1);
      }
      for (int item = 1; item < 100_000; item += 1000) {
        assertTrue(index.estimateAround(item) < 250, "read " + index.estimateAround(item));
      }
    }
  }

  private static long[] randomBoxes(Random random, int dimensions, int range) {
    long[] spans = new long[dimensions == 1 ? 1 + random.nextInt(3) : dimensions];
    for (int i = 0; i < spans.length; i++) {
      long low = random.nextInt(range) - range / 2;
      spans[i] =
          random.nextInt(200) == 0
              ? Span.of(Long.MIN_VALUE, Long.MAX_VALUE)
              : Span.of(low, low - 1 + random.nextInt(12));
    }
    return spans;
  }

  private static void compare(LiveIndex index, long[][] boxes, int axes, int item, String seed) {
    long[] own = boxes[item];
    long span = own.length == 0 ? Span.of(-3, 3) : own[0];
    IntArrayList reaching = new IntArrayList();
    IntArrayList around = new IntArrayList();
    for (int other = 0; other < boxes.length; other++) {
      long[] theirs = boxes[other];
      for (int at = 0; at < theirs.length; at += axes) {
        if (overlap(theirs, at, theirs, at, axes) && Span.overlap(span, theirs[at])) {
          reaching.add(other);
        }
        for (int mine = 0; mine < own.length; mine += axes) {
          if (overlap(own, mine, theirs, at, axes)) {
            around.add(other);
          }
        }
      }
    }
    IntArrayList found = new IntArrayList();
    index.collect(span, found);
    found.sort(null);
    assertEquals(reaching, found, seed);
    assertTrue(index.estimate(span) >= found.size(), seed);
    found.clear();
    index.collectAround(item, found);
    found.sort(null);
    assertEquals(around, found, seed + ", around " + Arrays.toString(own));
    assertTrue(index.estimateAround(item) >= found.size(), seed);
  }

  private static boolean overlap(long[] first, int at, long[] second, int otherAt, int axes) {
    for (int axis = 0; axis < axes; axis++) {
      if (!Span.overlap(first[at + axis], second[otherAt + axis])) {
        return false;
      }
    }
    return true;
  }
}
