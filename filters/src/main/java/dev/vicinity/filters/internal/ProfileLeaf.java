package dev.vicinity.filters.internal;

import java.util.Arrays;

/**
 * The steps in a leaf of a {@link Profile}. A leaf is one bare array, so that reaching it costs one
 * cache miss: the number of steps, the greatest and least heights, and then the start and the
 * height of each step.
 *
 * <p>The first start is the parent's separator, so it is never removed. The last step runs to the
 * leaf's end, which the parent knows. Unused steps start at the greatest long, which ends a scan.
 */
final class ProfileLeaf {
  static final int CAPACITY = 64;

  /** An update adds at most two steps before the parent splits the leaf, and one stays unused. */
  private static final int ROOM = CAPACITY + 3;

  private static final int SIZE = 0;
  private static final int PEAK = 1;
  private static final int FLOOR = 2;
  private static final int FIRST = 3;
  private static final int STEP = 2;
  private static final int HEIGHT = 1;

  /** The steps in a cache line, so that a search fetches all the lines of a leaf at once. */
  private static final int GROUP = 4;

  private ProfileLeaf() {}

  /** The leaf of a profile that is 0 at all times. */
  static long[] flat() {
    long[] leaf = empty();
    leaf[SIZE] = 1;
    leaf[FIRST] = Long.MIN_VALUE;
    leaf[FIRST + HEIGHT] = 0;
    summarise(leaf);
    return leaf;
  }

  static int size(long[] leaf) {
    return (int) leaf[SIZE];
  }

  static long start(long[] leaf) {
    return leaf[FIRST];
  }

  static long peak(long[] leaf) {
    return leaf[PEAK];
  }

  static long floor(long[] leaf) {
    return leaf[FLOOR];
  }

  /** Raises a range, and returns the greatest height in it afterwards. */
  static long add(long[] leaf, long from, long to, long end, long amount) {
    int first = stepAt(leaf, from);
    if (leaf[first] < from) {
      cut(leaf, first, from);
      first += STEP;
    }
    long max = Long.MIN_VALUE;
    long min = Long.MAX_VALUE;
    int next = first;
    do {
      leaf[next + HEIGHT] += amount;
      max = Math.max(max, leaf[next + HEIGHT]);
      min = Math.min(min, leaf[next + HEIGHT]);
      next += STEP;
    } while (leaf[next] < to);
    if (to < Math.min(leaf[next], end)) {
      cut(leaf, next - STEP, to);
      leaf[next + HEIGHT] -= amount;
    } else {
      joinIfLevel(leaf, next);
    }
    joinIfLevel(leaf, first);
    if (amount > 0 ? min - amount == leaf[FLOOR] : max - amount == leaf[PEAK]) {
      summarise(leaf);
    } else {
      leaf[PEAK] = Math.max(leaf[PEAK], max);
      leaf[FLOOR] = Math.min(leaf[FLOOR], min);
    }
    return max;
  }

  static long max(long[] leaf, long from, long to) {
    long max = Long.MIN_VALUE;
    for (int step = stepAt(leaf, from); leaf[step] < to; step += STEP) {
      max = Math.max(max, leaf[step + HEIGHT]);
    }
    return max;
  }

  static long endOfLastAbove(long[] leaf, long from, long to, long end, long limit) {
    for (int step = stepAt(leaf, to - 1); step >= FIRST; step -= STEP) {
      if (leaf[step + HEIGHT] > limit) {
        return Math.min(leaf[step + STEP], end);
      }
      if (leaf[step] <= from) {
        break;
      }
    }
    return Long.MIN_VALUE;
  }

  static long startOfFirstAbove(long[] leaf, long from, long to, long limit) {
    for (int step = stepAt(leaf, from); leaf[step] < to; step += STEP) {
      if (leaf[step + HEIGHT] > limit) {
        return leaf[step];
      }
    }
    return Long.MAX_VALUE;
  }

  /** Moves a start past each step of this leaf that is in its way, until it passes the latest. */
  static long earliestFit(long[] leaf, long from, long latest, long length, long end, long limit) {
    long start = from;
    for (int step = stepAt(leaf, from); leaf[step] < start + length; step += STEP) {
      if (leaf[step + HEIGHT] > limit) {
        start = Math.min(leaf[step + STEP], end);
        if (start > latest) {
          break;
        }
      }
    }
    return start;
  }

  /** Moves the upper half of the steps to a new leaf. */
  static long[] split(long[] leaf) {
    long[] upper = empty();
    int kept = size(leaf) / 2;
    int middle = FIRST + STEP * kept;
    System.arraycopy(leaf, middle, upper, FIRST, unused(leaf) - middle);
    Arrays.fill(leaf, middle, unused(leaf), Long.MAX_VALUE);
    upper[SIZE] = leaf[SIZE] - kept;
    leaf[SIZE] = kept;
    summarise(leaf);
    summarise(upper);
    return upper;
  }

  /** Takes over the steps of the next leaf. */
  static void append(long[] leaf, long[] next) {
    int seam = unused(leaf);
    System.arraycopy(next, FIRST, leaf, seam, STEP * size(next));
    leaf[SIZE] += size(next);
    joinIfLevel(leaf, seam);
    summarise(leaf);
  }

  /** Raises every step. */
  static void lift(long[] leaf, long amount) {
    for (int step = FIRST, unused = unused(leaf); step < unused; step += STEP) {
      leaf[step + HEIGHT] += amount;
    }
    summarise(leaf);
  }

  private static void summarise(long[] leaf) {
    long peak = Long.MIN_VALUE;
    long floor = Long.MAX_VALUE;
    for (int step = FIRST, unused = unused(leaf); step < unused; step += STEP) {
      peak = Math.max(peak, leaf[step + HEIGHT]);
      floor = Math.min(floor, leaf[step + HEIGHT]);
    }
    leaf[PEAK] = peak;
    leaf[FLOOR] = floor;
  }

  /**
   * Where the step that covers a time lies, or the first if the time is before the leaf. It counts
   * groups and then steps: unlike those of a binary search, these reads do not wait for each other.
   */
  private static int stepAt(long[] leaf, long time) {
    int group = FIRST;
    for (int i = GROUP; i < CAPACITY; i += GROUP) {
      group += leaf[FIRST + STEP * i] <= time ? STEP * GROUP : 0;
    }
    int step = group;
    for (int i = 1; i < GROUP; i++) {
      step += leaf[group + STEP * i] <= time ? STEP : 0;
    }
    return step;
  }

  private static int unused(long[] leaf) {
    return FIRST + STEP * size(leaf);
  }

  private static long[] empty() {
    long[] leaf = new long[FIRST + STEP * ROOM];
    Arrays.fill(leaf, Long.MAX_VALUE);
    return leaf;
  }

  private static void cut(long[] leaf, int step, long time) {
    System.arraycopy(leaf, step, leaf, step + STEP, unused(leaf) - step);
    leaf[step + STEP] = time;
    leaf[SIZE]++;
  }

  private static void joinIfLevel(long[] leaf, int step) {
    int unused = unused(leaf);
    if (step > FIRST && step < unused && leaf[step + HEIGHT] == leaf[step - STEP + HEIGHT]) {
      System.arraycopy(leaf, step + STEP, leaf, step, unused - step);
      leaf[SIZE]--;
    }
  }
}
