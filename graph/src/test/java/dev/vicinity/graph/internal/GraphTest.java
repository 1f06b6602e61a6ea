package dev.vicinity.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphTest {
  @Test
  void theSweepAndTheIndexFindExactlyTheOverlappingPairs() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      Boxes boxes = randomBoxes(random);
      Csr csr = SweepLine.build(boxes, null, Long.MAX_VALUE, Shuffled.team(seed));
      IntervalIndex index = new IntervalIndex(boxes, null, Shuffled.team(seed));
      for (int item = 0; item < boxes.size(); item++) {
        List<Integer> expected = overlapping(boxes, item);
        assertEquals(expected, around(index, item), "seed " + seed);
        assertTrue(index.estimateAround(item) >= expected.size(), "seed " + seed);
        expected.remove((Integer) item);
        assertEquals(expected, row(csr, item), "seed " + seed);
      }
    }
  }

  @Test
  void theIndexFollowsBoxesThatMove() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Boxes boxes = randomBoxes(random);
      IntervalIndex index = new IntervalIndex(boxes, null, Shuffled.team(seed));
      for (int step = 0; step < 50 && boxes.size() > 0; step++) {
        for (int moves = random.nextInt(5); moves > 0; moves--) {
          int item = random.nextInt(boxes.size());
          place(boxes, item, random);
          if (seed % 3 == 0 && random.nextBoolean()) {
            index.mark(item, boxes.span(item, 0));
          } else {
            index.moved(item, boxes.span(item, 0));
          }
        }
        index.settle(Shuffled.team(seed));
        int item = random.nextInt(boxes.size());
        assertEquals(overlapping(boxes, item), around(index, item), "seed " + seed);
      }
    }
  }

  @Test
  void aLargeIndexFollowsMarksAndLeavesOutWhatIsEmptyForGood() {
    Random random = new Random(1);
    long[] spans = new long[20_000];
    Arrays.setAll(spans, item -> item % 5 == 0 ? Span.NEVER : Span.of(item, item + 9));
    Team team = Shuffled.team(3);
    IntervalIndex index = new IntervalIndex(spans.length, item -> spans[item], team);
    for (int step = 0; step < 40; step++) {
      for (int moves = random.nextInt(300); moves > 0; moves--) {
        int item = 5 * random.nextInt(spans.length / 5) + 1;
        int low = random.nextInt(2 * spans.length);
        spans[item] = Span.of(low, low + random.nextInt(-2, 30));
        if (step % 2 == 0) {
          index.mark(item, spans[item]);
        } else {
          index.moved(item, spans[item]);
        }
      }
      index.settle(team);
      int low = random.nextInt(2 * spans.length);
      long query = Span.of(low, low + 2000);
      IntArrayList found = new IntArrayList();
      index.collect(query, found);
      assertEquals(
          those(spans.length, item -> item % 5 > 0 && Span.overlap(query, spans[item])),
          sorted(found));
    }
  }

  @Test
  void setsWithHolesMeetOnlyOnCommonValues() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int[] masks = random.ints(1 + random.nextInt(40), 1, 1 << 20).toArray();
      Boxes boxes = new Boxes(masks.length, 1);
      LongArrayList[] runs = new LongArrayList[masks.length];
      for (int item = 0; item < masks.length; item++) {
        masks[item] = (masks[item] & random.nextInt() & random.nextInt()) | 1 << random.nextInt(20);
        runs[item] = new LongArrayList();
        boxes.set(item, 0, Span.EMPTY);
        for (int value = 0; value < 20; value++) {
          if ((masks[item] >> value & 1) == 1) {
            runs[item].add(Span.of(value, value));
            boxes.set(item, 0, Span.hull(boxes.span(item, 0), Span.of(value, value)));
          }
        }
      }
      Pieces pieces =
          new Pieces(masks.length, (item, spans) -> spans.addAll(runs[item]), Shuffled.team(seed));
      Csr csr = SweepLine.build(boxes, pieces, Long.MAX_VALUE, Shuffled.team(seed));
      IntervalIndex index = new IntervalIndex(boxes, pieces, Shuffled.team(seed));
      for (int item = 0; item < masks.length; item++) {
        int mask = masks[item];
        List<Integer> expected = those(masks.length, other -> (masks[other] & mask) != 0);
        assertEquals(expected, List.copyOf(new TreeSet<>(around(index, item))), "seed " + seed);
        expected.remove((Integer) item);
        assertEquals(expected, row(csr, item), "seed " + seed);
      }
    }
  }

  @Test
  void aGraphPastTheBudgetIsNotBuilt() {
    for (int dimensions = 1; dimensions <= 2; dimensions++) {
      Boxes boxes = new Boxes(10, dimensions);
      for (int i = 0; i < 10 * dimensions; i++) {
        boxes.set(i / dimensions, i % dimensions, Span.of(Long.MIN_VALUE, Long.MAX_VALUE));
      }
      assertNull(SweepLine.build(boxes, null, 89, Shuffled.team(0)));
      assertEquals(90, SweepLine.build(boxes, null, 90, Shuffled.team(0)).arcs());
    }
  }

  @Test
  void restoringADegreeRestoresTheRow() {
    Csr csr = Csr.ofEdges(6, new int[] {0, 0, 0, 4, 0, 0, 1}, new int[] {1, 2, 3, 0, 5, 0, 0});
    csr.setDegree(0, csr.partition(0, (a, b) -> b % 2 == 1));
    assertEquals(List.of(1, 3, 5), row(csr, 0));
    csr.setDegree(0, csr.partition(0, (a, b) -> b > 3));
    assertEquals(List.of(5), row(csr, 0));
    csr.setDegree(0, 3);
    assertEquals(List.of(1, 3, 5), row(csr, 0));
    csr.setDegree(0, 5);
    assertEquals(List.of(1, 2, 3, 4, 5), row(csr, 0));
  }

  @Test
  void onlyTheComponentsOfTheSeedsAreFound() {
    Csr csr = Csr.ofEdges(8, new int[] {0, 1, 3, 6}, new int[] {1, 2, 4, 7});
    Components components = new Components();
    assertTrue(components.find(8, IntArrayList.of(4, 2, 0, 5), csr::collect, 100));
    List<List<Integer>> found = new ArrayList<>();
    for (int component = 0; component < components.count(); component++) {
      IntArrayList members = new IntArrayList();
      components.collect(component, members);
      found.add(sorted(members));
    }
    assertEquals(List.of(List.of(3, 4), List.of(0, 1, 2), List.of(5)), found);
    assertFalse(components.find(8, IntArrayList.of(0), csr::collect, 3));
  }

  private static Boxes randomBoxes(Random random) {
    Boxes boxes = new Boxes(random.nextInt(1 << random.nextInt(10)), 1 + random.nextInt(3));
    for (int item = 0; item < boxes.size(); item++) {
      place(boxes, item, random);
    }
    return boxes;
  }

  private static void place(Boxes boxes, int item, Random random) {
    boolean empty = random.nextInt(10) == 0;
    for (int axis = 0; axis < boxes.dimensions(); axis++) {
      long low = random.nextInt(20) == 0 ? Integer.MIN_VALUE + 2 : random.nextInt(200) - 100;
      long high = random.nextInt(20) == 0 ? Integer.MAX_VALUE - 1 : low + random.nextInt(30);
      boxes.set(item, axis, empty ? Span.EMPTY : Span.of(low, high));
    }
  }

  private static List<Integer> overlapping(Boxes boxes, int item) {
    return those(
        boxes.size(),
        other ->
            IntStream.range(0, boxes.dimensions())
                .allMatch(
                    axis -> {
                      long a = boxes.span(item, axis);
                      long b = boxes.span(other, axis);
                      return Math.max(Span.low(a), Span.low(b))
                          <= Math.min(Span.high(a), Span.high(b));
                    }));
  }

  private static List<Integer> those(int size, IntPredicate test) {
    return new ArrayList<>(IntStream.range(0, size).filter(test).boxed().toList());
  }

  private static List<Integer> around(IntervalIndex index, int item) {
    IntArrayList found = new IntArrayList();
    index.collectAround(item, found);
    return sorted(found);
  }

  private static List<Integer> row(Csr csr, int item) {
    IntArrayList found = new IntArrayList();
    csr.collect(item, found);
    return sorted(found);
  }

  private static List<Integer> sorted(IntArrayList items) {
    return items.intStream().sorted().boxed().toList();
  }
}
