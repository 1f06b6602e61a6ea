package dev.vicinity.solver.internal.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * The bounds of all views, and the events that raised them since the root. An event keeps only its
 * cause, from which its reason is worked out if a failure ever needs it.
 */
final class Trail {
  /** No event, or the cause of a decision or of a fact at the root. */
  static final int NONE = -1;

  // A cause is one of these kinds in its low bits, and above them an index.
  static final int NOGOOD = 0;
  static final int PUSH = 1;
  static final int BLOCK = 2;
  static final int PROFILE = 3;
  static final int KIND_BITS = 2;

  private static final int FIRST_ROOM = 64;

  final int[] bound;
  final int[] rootBound;

  /** Each view's last event. */
  final int[] latest;

  int[] view = new int[FIRST_ROOM];
  int[] cause = new int[FIRST_ROOM];

  /** What the cause's owner needs to explain the event. */
  int[] note = new int[FIRST_ROOM];

  int[] level = new int[FIRST_ROOM];

  /** The view's bound when it was last propagated, since only its latest event is propagated. */
  int[] propagated = new int[FIRST_ROOM];

  /** How many precedences in a row led to the event. */
  int[] chain = new int[FIRST_ROOM];

  private int[] old = new int[FIRST_ROOM];
  private int[] previous = new int[FIRST_ROOM];
  private final IntArrayList levelStart = new IntArrayList();

  int size;

  /** The first event that is not yet propagated. */
  int head;

  /** Whether the last failure was a bound that did not fit. It then lies just past the events. */
  boolean crossed;

  /** After any other failure, true literals that cannot all hold. */
  final LongArrayList conflict = new LongArrayList();

  /** The work done by all who use the trail, in steps of a few nanoseconds. */
  long ticks;

  Trail(int[] bounds) {
    bound = bounds.clone();
    rootBound = bounds.clone();
    latest = new int[bounds.length];
    Arrays.fill(latest, NONE);
  }

  static int cause(int kind, int index) {
    return index << KIND_BITS | kind;
  }

  int depth() {
    return levelStart.size();
  }

  int min(int variable) {
    return bound[2 * variable];
  }

  int max(int variable) {
    return -bound[2 * variable + 1];
  }

  boolean isTrue(long literal) {
    return bound[Literal.view(literal)] >= Literal.value(literal);
  }

  boolean isFalse(long literal) {
    return -bound[Literal.view(literal) ^ 1] < Literal.value(literal);
  }

  /** Raises a bound, if the value is higher. Returns false if that would leave no value. */
  boolean raise(int raised, long value, int why, int detail) {
    if (value <= bound[raised]) {
      return true;
    }
    if (size == view.length) {
      grow();
    }
    view[size] = raised;
    cause[size] = why;
    note[size] = detail;
    if (value > -bound[raised ^ 1]) {
      crossed = true;
      return false;
    }
    int last = latest[raised];
    level[size] = depth();
    chain[size] = 0;
    old[size] = bound[raised];
    previous[size] = last;
    propagated[size] = last >= head ? propagated[last] : bound[raised];
    bound[raised] = (int) value;
    latest[raised] = size++;
    return true;
  }

  boolean impose(long literal, int why) {
    return raise(Literal.view(literal), Literal.value(literal), why, 0);
  }

  /** Opens a level with a literal that is neither true nor false. */
  void decide(long literal) {
    levelStart.add(size);
    impose(literal, NONE);
  }

  /** Starts a failure whose literals the caller lists. */
  LongArrayList fail() {
    crossed = false;
    conflict.clear();
    return conflict;
  }

  /** Adds a true literal to a reason, unless it holds at the root. */
  void require(int required, long value, LongArrayList reason) {
    if (value > rootBound[required]) {
      reason.add(Literal.of(required, (int) value));
    }
  }

  /** The event that made a literal true, which must not hold at the root. */
  int eventOf(int of, int value) {
    int event = latest[of];
    while (old[event] >= value) {
      event = previous[event];
    }
    return event;
  }

  /** A view's bound just before an event. */
  int boundBefore(int of, int event) {
    int value = bound[of];
    for (int later = latest[of]; later >= event; later = previous[later]) {
      value = old[later];
    }
    return value;
  }

  void backtrack(int depth) {
    if (depth < depth()) {
      for (int start = levelStart.getInt(depth); size > start; ) {
        size--;
        bound[view[size]] = old[size];
        latest[view[size]] = previous[size];
      }
      levelStart.size(depth);
      head = size;
    }
  }

  /** Forgets the events of a root that is fully propagated, which no reason will mention. */
  void settleRoot() {
    for (int event = 0; event < size; event++) {
      rootBound[view[event]] = bound[view[event]];
      latest[view[event]] = NONE;
    }
    size = 0;
    head = 0;
  }

  private void grow() {
    int room = 2 * size;
    view = Arrays.copyOf(view, room);
    cause = Arrays.copyOf(cause, room);
    note = Arrays.copyOf(note, room);
    level = Arrays.copyOf(level, room);
    propagated = Arrays.copyOf(propagated, room);
    chain = Arrays.copyOf(chain, room);
    old = Arrays.copyOf(old, room);
    previous = Arrays.copyOf(previous, room);
  }
}
