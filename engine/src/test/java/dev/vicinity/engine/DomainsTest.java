package dev.vicinity.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DomainsTest {
  @Test
  void anUnknownIdIsNeverReadAsAValue() {
    try (Engine engine = new Engine()) {
      Domains domains = engine.domains();
      for (int round = 0; round < 100; round++) {
        int unknown = engine.newVariable(0, 5) + 1;
        assertThrows(RuntimeException.class, () -> domains.size(unknown));
        assertThrows(RuntimeException.class, () -> domains.hasHoles(unknown));
        assertThrows(RuntimeException.class, () -> domains.contains(unknown, 0));
        assertThrows(RuntimeException.class, () -> domains.next(unknown, -1));
        assertThrows(RuntimeException.class, () -> domains.previous(unknown, 1));
        assertTrue(isEmptyOrRefused(domains, unknown), "id " + unknown);
      }
    }
  }

  /** Up to 64 values the holes are bits, and past that a list. The second domain may differ. */
  @ParameterizedTest
  @CsvSource({"24, 0", "63, 0", "64, 0", "64, 1", "100, 70"})
  void aDomainBehavesAsASortedSetThroughRemovalsAndPops(int width, int inset) {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int base = new int[] {-10, -Domains.LIMIT, Domains.LIMIT - width}[seed % 3];
      try (Engine engine = new Engine()) {
        List<TreeSet<Long>> sets = List.of(range(base, width), range(base + inset, width - inset));
        engine.newVariable(base, base + width);
        engine.newVariable(base + inset, base + width);
        Deque<List<TreeSet<Long>>> saved = new ArrayDeque<>();
        for (int step = 0; step < 60; step++) {
          int variable = random.nextInt(2);
          long from = (long) base + random.nextInt(width + 5) - 2;
          long to = from + random.nextInt(1 + random.nextInt(8));
          if (engine.depth() == 0 || random.nextInt(3) == 0) {
            saved.push(sets.stream().map(TreeSet::new).toList());
            engine.push();
          }
          sets.get(variable).subSet(from, to + 1).clear();
          boolean left = engine.removeRange(variable, from, to);
          assertEquals(!sets.get(variable).isEmpty(), left, "seed " + seed);
          if (!left || random.nextInt(5) == 0) {
            engine.pop();
            sets = saved.pop();
          }
          assertMatches(
              sets.get(variable), engine.domains(), variable, base, width, "seed " + seed);
          assertEquals(
              !Collections.disjoint(sets.get(0), sets.get(1)), engine.domains().intersect(0, 1));
        }
      }
    }
  }

  @Test
  void theWidestDomainCostsNothingPerValue() {
    try (Engine engine = new Engine()) {
      int x = engine.newVariable(-Domains.LIMIT, Domains.LIMIT);
      engine.removeRange(x, -2_000_000_000, 2_000_000_000);
      assertEquals(2 * 147_483_646L, engine.domains().size(x));
      assertTrue(engine.removeBelow(x, Long.MIN_VALUE));
      assertTrue(engine.removeAbove(x, 0));
      assertEquals(-2_000_000_001, engine.domains().max(x));
      assertFalse(engine.fix(x, Long.MIN_VALUE));
    }
  }

  private static TreeSet<Long> range(long base, int width) {
    return new TreeSet<>(LongStream.rangeClosed(base, base + width).boxed().toList());
  }

  private static void assertMatches(
      TreeSet<Long> set, Domains domains, int variable, long base, int width, String seed) {
    assertEquals(set.first(), domains.min(variable), seed);
    assertEquals(set.last(), domains.max(variable), seed);
    assertEquals(set.size(), domains.size(variable), seed);
    assertEquals(set.size() <= set.last() - set.first(), domains.hasHoles(variable), seed);
    for (long value = base - 2; value <= base + width + 2; value++) {
      assertEquals(set.contains(value), domains.contains(variable, value), seed);
      Long above = set.higher(value);
      Long below = set.lower(value);
      assertEquals(above == null ? Long.MAX_VALUE : above, domains.next(variable, value), seed);
      assertEquals(below == null ? Long.MIN_VALUE : below, domains.previous(variable, value), seed);
      long end = value;
      while (set.contains(end + 1)) {
        end++;
      }
      if (set.contains(value)) {
        assertEquals(end, domains.runEnd(variable, value), seed);
      }
    }
  }

  private static boolean isEmptyOrRefused(Domains domains, int variable) {
    try {
      return domains.min(variable) > Domains.LIMIT && domains.max(variable) < -Domains.LIMIT;
    } catch (IndexOutOfBoundsException e) {
      return true;
    }
  }
}
