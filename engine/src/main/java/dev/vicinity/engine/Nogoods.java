package dev.vicinity.engine;

import dev.vicinity.engine.internal.Literal;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Learned sets of literals that cannot all hold, each with two watched literals. The one that a
 * nogood refutes comes first in it. The worse half is dropped whenever the store is full.
 */
final class Nogoods {
  private static final int FIRST_LIMIT = 2000;
  private static final int LIMIT_GROWTH = 100;
  private static final int FIRST_WORDS = 1 << 20;
  private static final int MOST_WORDS = 1 << 23;

  /** A nogood over so few levels outlives the others, as in Audemard and Simon's Glucose. */
  private static final int GLUE = 3;

  // A nogood is its size, its count of levels, when it was last of use, where the last look
  // for a new watch ended, and then its literals.
  private static final int LEVELS = 1;
  private static final int USED = 2;
  private static final int RESUME = 3;
  private static final int HEADER = 4;

  /**
   * A watch is its literal's value, its nogood, and a blocker: a view and a value. While that bound
   * holds, another literal is false. A list starts with where its watches end.
   */
  private static final int WATCH = 4;

  private static final int[] UNWATCHED = {1};

  /** A variable has a list for each of its views, and one for its holes. */
  private static final int LISTS = 3;

  private final Log log;
  private final Domains domains;
  private final Statistics statistics;
  private final LongArrayList open = new LongArrayList();
  private int[][] lists = new int[0][];
  private long[] words = new long[64];
  private int end;
  private int count;
  private int limit = FIRST_LIMIT;
  private int wordLimit = FIRST_WORDS;
  private long clock;

  Nogoods(Log log, Domains domains, Statistics statistics) {
    this.log = log;
    this.domains = domains;
    this.statistics = statistics;
  }

  boolean isTrue(long literal) {
    return Literal.isHole(literal)
        ? !domains.contains(~Literal.view(literal), Literal.value(literal))
        : domains.bound(Literal.view(literal)) >= Literal.value(literal);
  }

  boolean isFalse(long literal) {
    int view = Literal.view(literal);
    return Literal.isHole(literal)
        ? domains.min(~view) == Literal.value(literal) && domains.isFixed(~view)
        : -domains.bound(view ^ 1) < Literal.value(literal);
  }

  /** Stores a nogood whose literals all hold but the first, and refutes that. False on failure. */
  boolean learn(LongArrayList literals, int levels) {
    return refuteFirst(store(literals, levels));
  }

  /** Adds what is left of a nogood at the root. Returns false if all its literals hold. */
  boolean addAtRoot(long[] literals, int from, int to, int levels) {
    open.clear();
    statistics.work += 4 + (to - from) / 2;
    for (int k = from; k < to; k++) {
      if (isFalse(literals[k])) {
        return true;
      }
      if (!isTrue(literals[k])) {
        open.add(literals[k]);
      }
    }
    if (open.size() > 1) {
      store(open, levels);
      return true;
    }
    log.because(Log.CALLER, Log.NONE);
    if (open.isEmpty()) {
      log.fail(Log.NONE, 0, 0);
    }
    return !open.isEmpty() && refute(open.getLong(0));
  }

  boolean isPending() {
    return log.unseen < log.size();
  }

  /** Visits the watches that the new events made true. Returns false on failure. */
  boolean propagate() {
    boolean holds = true;
    while (holds && log.unseen < log.size()) {
      int event = log.unseen++;
      int view = log.view(event);
      statistics.work += 2;
      if (view < 0) {
        holds = visit(view, log.old(event), log.value(event));
      } else if (log.latest(view) == event) {
        int from = log.seen[view];
        int to = log.value(event);
        log.seen[view] = to;
        holds =
            visit(view, from + 1, to)
                && ((view & 1) == 0
                    ? visit(~(view >> 1), from, to - 1)
                    : visit(~(view >> 1), 1 - to, -from));
      }
    }
    return holds;
  }

  /** States all literals of a nogood but the one that it refuted. */
  void explain(int nogood, Reason reason) {
    int first = nogood + HEADER;
    for (int k = first + 1; k < first + words[nogood]; k++) {
      int view = Literal.view(words[k]);
      int value = Literal.value(words[k]);
      if (view < 0) {
        reason.without(~view, value, value);
      } else {
        reason.require(view, value);
      }
    }
  }

  /** Notes that a nogood took part in a failure. */
  void credit(int nogood) {
    words[nogood + USED] = clock;
  }

  /** Where the next nogood will lie. */
  int mark() {
    return end;
  }

  /** Forgets the nogoods from a mark on, which no event may have as its cause. */
  void dropSince(int mark) {
    for (int nogood = mark; nogood < end; nogood += HEADER + (int) words[nogood]) {
      count--;
      for (int k = 0; k < 2 && words[nogood] > 1; k++) {
        int[] list = lists[slot(Literal.view(words[nogood + HEADER + k]))];
        statistics.work += 1 + list[0] / (2 * WATCH);
        for (int w = list[0] - WATCH; w > 0; w -= WATCH) {
          if (list[w + 1] >= mark) {
            list[0] -= WATCH;
            System.arraycopy(list, list[0], list, w, WATCH);
          }
        }
      }
    }
    end = mark;
  }

  boolean isFull() {
    return count >= limit || end >= wordLimit;
  }

  /** Keeps the better half, at a root with no events. Returns false if a nogood is violated. */
  boolean reduce() {
    long[] all = words;
    IntArrayList ranked = new IntArrayList(count);
    for (int nogood = 0; nogood < end; nogood += HEADER + (int) all[nogood]) {
      ranked.add(nogood);
    }
    ranked.sort((a, b) -> Long.compare(merit(all, b), merit(all, a)));
    statistics.work += 16L * count + lists.length / 4;
    words = new long[all.length];
    end = 0;
    count = 0;
    Arrays.fill(lists, UNWATCHED);
    for (int k = 0; k < ranked.size() && count < limit / 2 && end < wordLimit / 2; k++) {
      int old = ranked.getInt(k);
      int kept = end;
      int first = old + HEADER;
      if (!addAtRoot(all, first, first + (int) all[old], (int) all[old + LEVELS])) {
        return false;
      }
      if (end > kept) {
        words[kept + USED] = all[old + USED];
      }
    }
    limit += LIMIT_GROWTH;
    wordLimit = Math.min(MOST_WORDS, wordLimit + wordLimit / 64);
    return true;
  }

  /** Recent use counts, and each level fewer is worth some of it. */
  private long merit(long[] all, int nogood) {
    long levels = all[nogood + LEVELS];
    return all[nogood + USED] + (levels <= GLUE ? 4L * limit : 4L * limit / levels);
  }

  private int store(LongArrayList literals, int levels) {
    int nogood = end;
    end += HEADER + literals.size();
    if (end > words.length) {
      words = Arrays.copyOf(words, end + end / 2);
    }
    words[nogood] = literals.size();
    words[nogood + LEVELS] = levels;
    words[nogood + USED] = ++clock;
    words[nogood + RESUME] = 2;
    literals.getElements(0, words, nogood + HEADER, literals.size());
    if (literals.size() > 1) {
      watch(words[nogood + HEADER], nogood, words[nogood + HEADER + 1]);
      watch(words[nogood + HEADER + 1], nogood, words[nogood + HEADER]);
    }
    count++;
    return nogood;
  }

  /** Visits the watches of a view, or of a variable's holes, whose values lie in a range. */
  private boolean visit(int view, int low, int high) {
    int slot = slot(view);
    if (slot >= lists.length || lists[slot][0] == 1) {
      return true;
    }
    int[] list = lists[slot];
    int span = high - low + Integer.MIN_VALUE;
    int steps = list[0] / (2 * WATCH);
    boolean holds = true;
    for (int w = 1; w < list[0] && holds; w += WATCH) {
      // One unsigned comparison tests both ends of the range.
      if (list[w] - low + Integer.MIN_VALUE > span || domains.bound(list[w + 2]) >= list[w + 3]) {
        continue;
      }
      int nogood = list[w + 1];
      int first = nogood + HEADER;
      long watched = Literal.of(view, list[w]);
      long other = words[first] ^ words[first + 1] ^ watched;
      steps += 10;
      if (isFalse(other)) {
        setBlocker(list, w, other);
        continue;
      }
      words[first] = other;
      int k = findOpen(nogood);
      if (k < 0) {
        words[first + 1] = watched;
        holds = refuteFirst(nogood);
      } else {
        words[first + 1] = words[k];
        words[k] = watched;
        list[0] -= WATCH;
        System.arraycopy(list, list[0], list, w, WATCH);
        w -= WATCH;
        // The new watch may be on this very list, which then has room for it.
        watch(words[first + 1], nogood, other);
      }
    }
    statistics.work += steps >> 2;
    return holds;
  }

  /** The place of an unwatched literal that is not true, or -1. It goes round from the last one. */
  private int findOpen(int nogood) {
    int first = nogood + HEADER;
    int size = (int) words[nogood];
    int at = (int) words[nogood + RESUME];
    for (int looked = 2; looked < size; looked++, at = at + 1 < size ? at + 1 : 2) {
      if (!isTrue(words[first + at])) {
        words[nogood + RESUME] = at;
        statistics.work += looked >> 2;
        return first + at;
      }
    }
    statistics.work += size >> 2;
    return -1;
  }

  private boolean refuteFirst(int nogood) {
    log.because(Log.NOGOOD, nogood);
    return refute(words[nogood + HEADER]);
  }

  private boolean refute(long literal) {
    int view = Literal.view(literal);
    int value = Literal.value(literal);
    return view < 0 ? domains.keep(~view, value, value) : domains.raise(view ^ 1, 1L - value);
  }

  private void watch(long literal, int nogood, long other) {
    int slot = slot(Literal.view(literal));
    if (slot >= lists.length) {
      int known = lists.length;
      lists = Arrays.copyOf(lists, LISTS * domains.count());
      Arrays.fill(lists, known, lists.length, UNWATCHED);
    }
    int[] list = lists[slot];
    int w = list[0];
    if (w == list.length) {
      list = Arrays.copyOf(list, 2 * w + 2 * WATCH - 1);
      lists[slot] = list;
    }
    list[w] = Literal.value(literal);
    list[w + 1] = nogood;
    setBlocker(list, w, other);
    list[0] = w + WATCH;
  }

  private static int slot(int view) {
    return view < 0 ? LISTS * ~view + 2 : LISTS * (view >> 1) + (view & 1);
  }

  /** No bound makes a hole false by itself, so a hole gets a blocker that never holds. */
  private static void setBlocker(int[] list, int w, long other) {
    boolean hole = Literal.isHole(other);
    list[w + 2] = hole ? 0 : Literal.view(other) ^ 1;
    list[w + 3] = hole ? Integer.MAX_VALUE : 1 - Literal.value(other);
  }
}
