package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The precedences {@code tail + lag <= head} as a graph. Arcs are threaded on linked lists, so one
 * can be added inside a level and taken off again in constant time. The root of a live engine can
 * delete any arc, and reuses its place.
 *
 * <p>An arc may have three side variables: a term that adds to its lag, and two guards. It holds
 * only if both guards are 1.
 */
final class Arcs {
  static final int NONE = -1;
  static final int FORWARD = 0;
  static final int BACKWARD = 1;
  private static final int SIDE = 2;
  private static final int LISTS = 3;

  // An arc's fields: its two ends, the next arc on each end's list, and its side record.
  private static final int NEXT = 2;
  private static final int RECORD = 4;
  private static final int FIELDS = 5;

  // A side record's fields: the term, the guards, the next link for each, the arc, the term's sign.
  private static final int SIDES = 3;
  private static final int ARC = 6;
  private static final int SIGN = 7;
  private static final int RECORD_FIELDS = 8;

  private final Domains domains;
  private final IntArrayList arcs = new IntArrayList();
  private final LongArrayList lags = new LongArrayList();
  private final IntArrayList records = new IntArrayList();
  private int[] firsts = new int[0];

  // For the arcs of a live root: the arc before each on its two lists, and the places that are
  // free.
  private int[] previous = new int[0];
  private final IntArrayList spareArcs = new IntArrayList(0);
  private final IntArrayList spareRecords = new IntArrayList(0);

  Arcs(Domains domains) {
    this.domains = domains;
  }

  /** Adds and returns an arc of lag {@code lag + sign * term}. A side may be {@link #NONE}. */
  int add(int tail, int head, long lag, int term, int sign, int guard, int otherGuard) {
    int needed = LISTS * domains.count();
    if (firsts.length < needed) {
      int known = firsts.length;
      firsts = Arrays.copyOf(firsts, Math.max(needed, known / (2 * LISTS) * 3 * LISTS));
      Arrays.fill(firsts, known, firsts.length, NONE);
    }
    boolean reusing = domains.recorder != null;
    int arc = allot(arcs, FIELDS, reusing ? spareArcs : null) / FIELDS;
    if (arc == lags.size()) {
      lags.add(lag);
    } else {
      lags.set(arc, lag);
    }
    int[] fields = arcs.elements();
    fields[FIELDS * arc + FORWARD] = tail;
    fields[FIELDS * arc + BACKWARD] = head;
    fields[FIELDS * arc + NEXT + FORWARD] = link(tail, FORWARD, arc);
    fields[FIELDS * arc + NEXT + BACKWARD] = link(head, BACKWARD, arc);
    fields[FIELDS * arc + RECORD] = NONE;
    if (reusing) {
      previous = IntArrays.grow(previous, 2 * arc + 2);
      for (int direction = FORWARD; direction <= BACKWARD; direction++) {
        previous[2 * arc + direction] = NONE;
        setPrevious(next(arc, direction), direction, arc);
      }
    }
    if (term == NONE && guard == NONE) {
      return arc;
    }
    int record = allot(records, RECORD_FIELDS, reusing ? spareRecords : null);
    fields[FIELDS * arc + RECORD] = record;
    int[] sides = records.elements();
    sides[record] = term;
    sides[record + 1] = guard;
    sides[record + 2] = otherGuard;
    for (int side = record; side < record + SIDES; side++) {
      sides[side + SIDES] = sides[side] == NONE ? NONE : link(sides[side], SIDE, side);
    }
    sides[record + ARC] = arc;
    sides[record + SIGN] = sign;
    return arc;
  }

  /** Deletes any arc, at the root of a live engine. */
  void delete(int arc) {
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      int before = previous[2 * arc + direction];
      setPrevious(next(arc, direction), direction, before);
      if (before == NONE) {
        link(source(arc, direction), direction, next(arc, direction));
      } else {
        arcs.set(FIELDS * before + NEXT + direction, next(arc, direction));
      }
    }
    int record = arcs.getInt(FIELDS * arc + RECORD);
    if (record != NONE) {
      for (int side = record; side < record + SIDES; side++) {
        unlinkSide(side);
      }
      spareRecords.add(record);
    }
    arcs.set(FIELDS * arc, NONE);
    spareArcs.add(FIELDS * arc);
  }

  boolean isDeleted(int arc) {
    return source(arc, FORWARD) == NONE;
  }

  void removeNewest() {
    int arc = lags.size() - 1;
    int record = arcs.getInt(FIELDS * arc + RECORD);
    if (record != NONE) {
      for (int side = record + SIDES - 1; side >= record; side--) {
        if (records.getInt(side) != NONE) {
          link(records.getInt(side), SIDE, nextSide(side));
        }
      }
      records.size(record);
    }
    link(source(arc, FORWARD), FORWARD, next(arc, FORWARD));
    link(source(arc, BACKWARD), BACKWARD, next(arc, BACKWARD));
    arcs.size(FIELDS * arc);
    lags.size(arc);
  }

  /** The first arc that leaves a variable in a direction. */
  int first(int variable, int direction) {
    return LISTS * variable < firsts.length ? firsts[LISTS * variable + direction] : NONE;
  }

  int next(int arc, int direction) {
    return arcs.getInt(FIELDS * arc + NEXT + direction);
  }

  /** The end that an arc leaves when followed in a direction: its tail going forward. */
  int source(int arc, int direction) {
    return arcs.getInt(FIELDS * arc + direction);
  }

  int target(int arc, int direction) {
    return source(arc, 1 - direction);
  }

  int count() {
    return lags.size();
  }

  /** Whether an arc has neither a term nor guards. */
  boolean isPlain(int arc) {
    return arcs.getInt(FIELDS * arc + RECORD) == NONE;
  }

  /** An arc's lag without its term. */
  long fixedLag(int arc) {
    return lags.getLong(arc);
  }

  /** The view whose bound adds to an arc's lag, or {@link #NONE}. */
  int termView(int arc) {
    int record = arcs.getInt(FIELDS * arc + RECORD);
    int term = record == NONE ? NONE : records.getInt(record);
    return term == NONE ? NONE : 2 * term + (records.getInt(record + SIGN) > 0 ? 0 : 1);
  }

  /** The least that an arc's lag can still be. */
  long lag(int arc) {
    int record = arcs.getInt(FIELDS * arc + RECORD);
    int term = record == NONE ? NONE : records.getInt(record);
    if (term == NONE) {
      return lags.getLong(arc);
    }
    return lags.getLong(arc)
        + (records.getInt(record + SIGN) > 0 ? domains.min(term) : -domains.max(term));
  }

  /** One of an arc's two guards, or {@link #NONE}. */
  int guard(int arc, int which) {
    int record = arcs.getInt(FIELDS * arc + RECORD);
    return record == NONE ? NONE : records.getInt(record + 1 + which);
  }

  /** The first of the places where a variable is a side variable. */
  int firstSide(int variable) {
    return first(variable, SIDE);
  }

  int nextSide(int side) {
    return records.getInt(side + SIDES);
  }

  int arcOfSide(int side) {
    return records.getInt(side - side % RECORD_FIELDS + ARC);
  }

  /** Finds room for so many fields: at a spare place if there is one, and else at the end. */
  private static int allot(IntArrayList all, int fields, @Nullable IntArrayList spare) {
    if (spare != null && !spare.isEmpty()) {
      return spare.popInt();
    }
    for (int i = 0; i < fields; i++) {
      all.add(NONE);
    }
    return all.size() - fields;
  }

  private void setPrevious(int arc, int direction, int before) {
    if (arc != NONE) {
      previous[2 * arc + direction] = before;
    }
  }

  private void unlinkSide(int side) {
    int variable = records.getInt(side);
    if (variable == NONE) {
      return;
    }
    int before = firstSide(variable);
    if (before == side) {
      link(variable, SIDE, nextSide(side));
      return;
    }
    while (nextSide(before) != side) {
      before = nextSide(before);
    }
    records.set(before + SIDES, nextSide(side));
  }

  /** Makes an entry the first of a list, and returns the one that was. */
  private int link(int variable, int list, int entry) {
    int old = firsts[LISTS * variable + list];
    firsts[LISTS * variable + list] = entry;
    return old;
  }
}
