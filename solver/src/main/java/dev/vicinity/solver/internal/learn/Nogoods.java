package dev.vicinity.solver.internal.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Learned sets of literals that cannot all hold, each with two watched literals and at most one
 * literal a view. The worse half is dropped whenever the store is full.
 */
final class Nogoods {
  private static final int FIRST_LIMIT = 2000;
  private static final int LIMIT_GROWTH = 100;
  private static final int LAST_LIMIT = 20_000;
  private static final int MOST_WORDS = 1 << 20;

  /** A nogood over so few levels outlives the others, as in Audemard and Simon's Glucose. */
  private static final int GLUE = 3;

  // A nogood is its size, its count of levels, when it was last of use, and then its literals.
  private static final int LEVELS = 1;
  private static final int USED = 2;
  private static final int HEADER = 3;

  /**
   * A watch is its literal's value, its nogood, and a blocker: while that is false, so is the
   * nogood.
   */
  private static final int WATCH = 4;

  private final Trail trail;
  private final int[][] watches;
  private final int[] watchEnd;
  private long[] words = new long[64];
  private int end;
  private int count;
  private int limit = FIRST_LIMIT;
  private long clock;

  Nogoods(Trail trail) {
    this.trail = trail;
    watches = new int[trail.bound.length][];
    Arrays.fill(watches, new int[0]);
    watchEnd = new int[watches.length];
  }

  /** Stores a nogood of two literals or more, watches the first two, and returns it as a cause. */
  int add(LongArrayList literals, int levels) {
    int nogood = end;
    end += HEADER + literals.size();
    if (end > words.length) {
      words = Arrays.copyOf(words, end + end / 2);
    }
    words[nogood] = literals.size();
    words[nogood + LEVELS] = levels;
    words[nogood + USED] = ++clock;
    literals.getElements(0, words, nogood + HEADER, literals.size());
    watch(words[nogood + HEADER], nogood, words[nogood + HEADER + 1]);
    watch(words[nogood + HEADER + 1], nogood, words[nogood + HEADER]);
    count++;
    return Trail.cause(Trail.NOGOOD, nogood);
  }

  /** Adds what is left of a nogood at the root. Returns false if all its literals hold. */
  boolean addAtRoot(long[] literals, int from, int to, int levels, LongArrayList open) {
    open.clear();
    trail.ticks += 20 + 2L * (to - from);
    for (int k = from; k < to; k++) {
      if (trail.isFalse(literals[k])) {
        return true;
      }
      if (!trail.isTrue(literals[k])) {
        open.add(literals[k]);
      }
    }
    if (open.size() > 1) {
      add(open, levels);
      return true;
    }
    return !open.isEmpty() && trail.impose(Literal.not(open.getLong(0)), Trail.NONE);
  }

  /** Visits the watches that became true as a view rose from a bound. Returns false on failure. */
  boolean propagate(int view, int from) {
    int[] bound = trail.bound;
    int[] list = watches[view];
    long span = (long) bound[view] - from;
    int stop = watchEnd[view];
    trail.ticks += stop / (2 * WATCH);
    boolean holds = true;
    for (int w = 0; w < stop && holds; w += WATCH) {
      if (Integer.toUnsignedLong(list[w] - from - 1) >= span || bound[list[w + 2]] >= list[w + 3]) {
        continue;
      }
      int nogood = list[w + 1];
      int first = nogood + HEADER;
      long watched = Literal.of(view, list[w]);
      long other = words[first] ^ words[first + 1] ^ watched;
      trail.ticks += 10;
      if (trail.isFalse(other)) {
        setBlocker(list, w, other);
      } else if (rewatch(nogood, watched, other)) {
        stop -= WATCH;
        System.arraycopy(list, stop, list, w, WATCH);
        w -= WATCH;
      } else {
        holds = trail.impose(Literal.not(other), Trail.cause(Trail.NOGOOD, nogood));
      }
    }
    watchEnd[view] = stop;
    return holds;
  }

  private boolean rewatch(int nogood, long watched, long other) {
    int first = nogood + HEADER;
    int stop = first + (int) words[nogood];
    for (int k = first + 2; k < stop; k++) {
      long literal = words[k];
      if (!trail.isTrue(literal)) {
        words[first] = other;
        words[first + 1] = literal;
        words[k] = watched;
        watch(literal, nogood, other);
        trail.ticks += 6 + k - first;
        return true;
      }
    }
    trail.ticks += stop - first;
    return false;
  }

  /** Why a nogood raised a view. */
  void explain(int nogood, int view, LongArrayList reason) {
    int first = nogood + HEADER;
    for (int k = first; k < first + words[nogood]; k++) {
      if (Literal.view(words[k]) != (view ^ 1)) {
        trail.require(Literal.view(words[k]), Literal.value(words[k]), reason);
      }
    }
  }

  /** Notes that a nogood took part in a failure. */
  void credit(int nogood) {
    words[nogood + USED] = clock;
  }

  boolean isFull() {
    return count >= limit || end >= MOST_WORDS;
  }

  /** Keeps the better half, at the root. Returns false if a nogood is violated there. */
  boolean reduce() {
    long[] all = words;
    IntArrayList ranked = new IntArrayList(count);
    for (int nogood = 0; nogood < end; nogood += HEADER + (int) all[nogood]) {
      ranked.add(nogood);
    }
    ranked.sort((a, b) -> Long.compare(merit(all, b), merit(all, a)));
    trail.ticks += 60L * count + watches.length;
    words = new long[all.length];
    end = 0;
    count = 0;
    Arrays.fill(watchEnd, 0);
    Arrays.fill(watches, new int[0]);
    LongArrayList open = new LongArrayList();
    for (int k = 0; k < ranked.size() && count < limit / 2 && end < MOST_WORDS / 2; k++) {
      int old = ranked.getInt(k);
      int kept = end;
      int first = old + HEADER;
      if (!addAtRoot(all, first, first + (int) all[old], (int) all[old + LEVELS], open)) {
        return false;
      }
      if (end > kept) {
        words[kept + USED] = all[old + USED];
      }
    }
    limit = Math.min(LAST_LIMIT, limit + LIMIT_GROWTH);
    return true;
  }

  /** Recent use counts, and each level fewer is worth some of it. */
  private long merit(long[] all, int nogood) {
    long levels = all[nogood + LEVELS];
    return all[nogood + USED] + (levels <= GLUE ? 4L * limit : 4L * limit / levels);
  }

  private void watch(long literal, int nogood, long other) {
    int view = Literal.view(literal);
    int w = watchEnd[view];
    if (w == watches[view].length) {
      watches[view] = Arrays.copyOf(watches[view], 2 * w + 2 * WATCH);
    }
    int[] list = watches[view];
    list[w] = Literal.value(literal);
    list[w + 1] = nogood;
    setBlocker(list, w, other);
    watchEnd[view] = w + WATCH;
  }

  private static void setBlocker(int[] list, int w, long other) {
    list[w + 2] = Literal.view(other) ^ 1;
    list[w + 3] = 1 - Literal.value(other);
  }
}
