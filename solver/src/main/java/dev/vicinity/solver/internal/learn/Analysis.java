package dev.vicinity.solver.internal.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Turns a failure into a nogood, by resolving back to the first unique implication point. Each
 * event is explained only as far as the failure needs its bound, a view keeps only its strongest
 * literal, and literals that follow from the others are dropped.
 */
final class Analysis {
  private static final int ABSENT = Integer.MIN_VALUE;

  /** How many reasons deep to look for a proof that a literal follows from the others. */
  private static final int REACH = 6;

  /** The nogood. Its first literal is the only one of its level, and its second is the next. */
  final LongArrayList nogood = new LongArrayList();

  /** The level at which the nogood refutes its first literal. */
  int jump;

  /** How many levels the nogood spans. */
  int levels;

  private final Trail trail;
  private final Propagation propagation;
  private final Activity activity;
  private final LongArrayList reason = new LongArrayList();

  /** The views of the nogood from below the failure's level, and by view the value needed. */
  private final IntArrayList views = new IntArrayList();

  private final int[] held;

  /** By event of the failure's level, the value needed. */
  private int[] needed = new int[0];

  /** By event, the last analysis in which it was found not to follow from the nogood. */
  private long[] notImplied = new long[0];

  /** By level, the last analysis whose nogood had a literal there. */
  private long[] spanned = new long[0];

  private long stamp;
  private int level;
  private int open;

  Analysis(Trail trail, Propagation propagation, Activity activity) {
    this.trail = trail;
    this.propagation = propagation;
    this.activity = activity;
    held = new int[trail.bound.length];
    Arrays.fill(held, ABSENT);
  }

  /** Analyses a failure above the root. Returns false if it depends on no decision. */
  boolean analyse() {
    LongArrayList conflict = propagation.conflict();
    if (conflict.isEmpty()) {
      return false;
    }
    if (needed.length < trail.size) {
      needed = new int[2 * trail.size];
      Arrays.fill(needed, ABSENT);
      notImplied = new long[needed.length];
      spanned = new long[needed.length + 1];
    }
    stamp++;
    // A weakened reason can lie wholly below the level at which the failure showed.
    int event = 0;
    for (int k = 0; k < conflict.size(); k++) {
      event = Math.max(event, eventOf(conflict.getLong(k)));
    }
    level = trail.level[event];
    open = 0;
    take(conflict);
    for (; ; event--) {
      int value = needed[event];
      if (value != ABSENT) {
        needed[event] = ABSENT;
        activity.bump(trail.view[event], value);
        if (--open == 0) {
          conclude(trail.view[event], value);
          return true;
        }
        reason.clear();
        propagation.explain(event, value, reason);
        propagation.credit(event);
        take(reason);
      }
    }
  }

  private void take(LongArrayList literals) {
    for (int k = 0; k < literals.size(); k++) {
      int view = Literal.view(literals.getLong(k));
      int value = Literal.value(literals.getLong(k));
      if (value <= held[view]) {
        continue;
      }
      int event = trail.eventOf(view, value);
      if (trail.level[event] == level) {
        open += needed[event] == ABSENT ? 1 : 0;
        needed[event] = Math.max(needed[event], value);
      } else {
        if (held[view] == ABSENT) {
          views.add(view);
        }
        held[view] = value;
        spanned[trail.level[event]] = stamp;
      }
    }
  }

  private void conclude(int pivot, int pivotValue) {
    views.rem(pivot);
    held[pivot] = pivotValue;
    int[] events = new int[views.size()];
    for (int k = 0; k < events.length; k++) {
      int view = views.getInt(k);
      events[k] = trail.eventOf(view, held[view]);
      activity.bump(view, held[view]);
    }
    Arrays.sort(events);
    nogood.clear();
    nogood.add(Literal.of(pivot, pivotValue));
    jump = 0;
    levels = 1;
    int lastLevel = level;
    // A literal is dropped only on the strength of those still held, so no proof is circular.
    for (int k = events.length - 1; k >= 0; k--) {
      int event = events[k];
      int view = trail.view[event];
      int value = held[view];
      held[view] = ABSENT;
      reason.clear();
      if (!follows(event, value, REACH)) {
        held[view] = value;
        nogood.add(Literal.of(view, value));
        jump = Math.max(jump, trail.level[event]);
        levels += trail.level[event] == lastLevel ? 0 : 1;
        lastLevel = trail.level[event];
      }
    }
    for (int k = 0; k < nogood.size(); k++) {
      held[Literal.view(nogood.getLong(k))] = ABSENT;
    }
    views.clear();
    trail.ticks += 100 + 20L * events.length;
  }

  private boolean follows(int event, int value, int reach) {
    if (trail.cause[event] == Trail.NONE
        || notImplied[event] == stamp
        || spanned[trail.level[event]] != stamp) {
      return false;
    }
    int from = reason.size();
    propagation.explain(event, value, reason);
    int to = reason.size();
    for (int k = from; k < to; k++) {
      long literal = reason.getLong(k);
      if (Literal.value(literal) > held[Literal.view(literal)]
          && (reach == 0 || !follows(eventOf(literal), Literal.value(literal), reach - 1))) {
        notImplied[event] = stamp;
        return false;
      }
    }
    reason.size(from);
    return true;
  }

  private int eventOf(long literal) {
    return trail.eventOf(Literal.view(literal), Literal.value(literal));
  }
}
