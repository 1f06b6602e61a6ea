package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A resource's capacity over all time, as steps. The first step has no beginning and the last has
 * no end. Immutable.
 */
public final class Calendar {
  /** Where the last step ends: past every value. */
  public static final int END = Integer.MAX_VALUE;

  /** The greatest level. */
  public final int highest;

  /** When each step begins, and then {@link #END}. */
  private final int[] time;

  private final int[] level;

  /** The last step with no capacity, and the longest time between two such steps. */
  private final int lastShutdown;

  private final long longestOpening;

  private Calendar(int[] time, int[] level) {
    this.time = time;
    this.level = level;
    highest = Arrays.stream(level).max().orElseThrow();
    int last = -1;
    long longest = 0;
    for (int step = 0; step < level.length; step++) {
      if (level[step] == 0) {
        longest = last < 0 ? 0 : Math.max(longest, (long) from(step) - to(last));
        last = step;
      }
    }
    lastShutdown = last;
    longestOpening = longest;
  }

  /** A capacity that never changes. */
  public static Calendar constant(int capacity) {
    return new Calendar(new int[] {-END, END}, new int[] {capacity});
  }

  /** Lays out periods that do not overlap, given in any order. */
  static Calendar of(int usual, List<CapacityPeriod> periods) {
    IntArrayList time = IntArrayList.of(-END);
    IntArrayList level = IntArrayList.of(usual);
    for (CapacityPeriod period :
        periods.stream().sorted(Comparator.comparingInt(CapacityPeriod::from)).toList()) {
      change(time, level, period.from(), period.capacity());
      change(time, level, period.to(), usual);
    }
    time.add(END);
    return new Calendar(time.toIntArray(), level.toIntArray());
  }

  private static void change(IntArrayList time, IntArrayList level, int moment, int capacity) {
    if (time.topInt() == moment) {
      time.popInt();
      level.popInt();
    }
    if (level.topInt() != capacity) {
      time.add(moment);
      level.add(capacity);
    }
  }

  /** The same in mirrored time, where a task starts at minus its end. */
  public Calendar mirror() {
    int[] times = new int[time.length];
    int[] levels = new int[level.length];
    Arrays.setAll(times, step -> -time[level.length - step]);
    Arrays.setAll(levels, step -> level[level.length - 1 - step]);
    return new Calendar(times, levels);
  }

  /** The number of steps. */
  public int steps() {
    return level.length;
  }

  /** When a step begins. */
  public int from(int step) {
    return time[step];
  }

  /** When a step ends. */
  public int to(int step) {
    return time[step + 1];
  }

  /** The capacity during a step. */
  public int level(int step) {
    return level[step];
  }

  /** The step that holds a time, which may be past the limit on values. */
  public int stepAt(long moment) {
    int found = Arrays.binarySearch(time, (int) Math.max(-END, Math.min(moment, END - 1)));
    return found < 0 ? ~found - 1 : found;
  }

  /**
   * The first time from a given one at which a task of positive duration and height would fit if it
   * were alone. It is at least {@link #END} if there is none.
   */
  public long earliestFit(long from, int duration, long height) {
    long start = from;
    for (int step = stepAt(from); step < level.length; step++) {
      if (step > 0 && time[step] >= start + duration) {
        break;
      }
      if (level[step] < height) {
        step = level[step] == 0 && duration > longestOpening ? lastShutdown : step;
        start = Math.max(start, to(step));
      }
    }
    return start;
  }
}
