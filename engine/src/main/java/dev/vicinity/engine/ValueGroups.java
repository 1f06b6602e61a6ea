package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;

/** A partition of the values, for {@link Decomposition#VALUE_GROUPS}. Immutable. */
public final class ValueGroups {
  /** Each value alone, which is f_val. */
  static final ValueGroups SINGLE = ofWidth(1);

  /** The width of a cell, a stretch that is never split; or 0 if the cuts delimit the cells. */
  private final int width;

  private final int[] cuts;
  private final int[][] sets;
  private final int[] listed;
  private final Int2IntOpenHashMap setOfValue = new Int2IntOpenHashMap();

  private ValueGroups(int width, int[] cuts, int[][] sets) {
    this.width = width;
    this.cuts = cuts;
    this.sets = sets;
    for (int set = 0; set < sets.length; set++) {
      for (int value : sets[set]) {
        if (value < -Domains.LIMIT || value > Domains.LIMIT) {
          throw new IllegalArgumentException("the value " + value + " passes ±" + Domains.LIMIT);
        }
        if (setOfValue.getOrDefault(value, set) != set) {
          throw new IllegalArgumentException("the value " + value + " is in two groups");
        }
        setOfValue.put(value, set);
      }
    }
    listed = setOfValue.keySet().toIntArray();
    Arrays.sort(listed);
  }

  /** Stretches of equal width, one of which starts at 0. */
  public static ValueGroups ofWidth(int width) {
    if (width < 1) {
      throw new IllegalArgumentException("a group's width must be at least 1, not " + width);
    }
    return new ValueGroups(width, new int[0], new int[0][]);
  }

  /** Stretches that start at the given values, and one more for everything below them. */
  public static ValueGroups startingAt(int... starts) {
    return new ValueGroups(0, Arrays.stream(starts).sorted().distinct().toArray(), new int[0][]);
  }

  /** Any disjoint sets of values. A value in none of them is a group by itself. */
  public static ValueGroups of(int[]... groups) {
    int[][] sets = Arrays.stream(groups).map(int[]::clone).toArray(int[][]::new);
    return new ValueGroups(1, new int[0], sets);
  }

  /** The cell that holds a value. */
  long cell(int value) {
    if (width > 0) {
      long low = (long) value - Math.floorMod(value, width);
      return Span.of(low, low + width - 1);
    }
    int found = Arrays.binarySearch(cuts, value);
    int above = found >= 0 ? found + 1 : -found - 1;
    return Span.of(
        above == 0 ? Long.MIN_VALUE : cuts[above - 1],
        above == cuts.length ? Long.MAX_VALUE : cuts[above] - 1L);
  }

  /** The whole cells that a span reaches. */
  long widen(long span) {
    return Span.hull(cell(Span.low(span)), cell(Span.high(span)));
  }

  /** The least value at or above the given one that is in a set, or the greatest long. */
  long nextListed(long value) {
    int found = Arrays.binarySearch(listed, (int) value);
    int position = found >= 0 ? found : -found - 1;
    return position < listed.length ? listed[position] : Long.MAX_VALUE;
  }

  int setCount() {
    return sets.length;
  }

  int setOf(int listedValue) {
    return setOfValue.get(listedValue);
  }

  int[] set(int number) {
    return sets[number];
  }
}
