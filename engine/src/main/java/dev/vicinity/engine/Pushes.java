package dev.vicinity.engine;

import dev.vicinity.graph.internal.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntFunction;

/**
 * The pushes that precedences have made at a live root since they were last at their fixpoint.
 *
 * <p>On the way there a bound may move many times. Were each step in the {@link Ledger}, an arc
 * that has slack in the end would carry all that lies downstream of it. Only arcs read those steps,
 * and they push again as their sources improve, so the last push of each bound is all that is
 * entered.
 */
final class Pushes {
  /** A long flow is entered in parts, each of so many pushes for each variable. */
  private static final int MOST_PER_VARIABLE = 8;

  private static final int FEWEST = 1024;

  // A push's fields: which deduction it belongs to, the view that it raised, and to what.
  private static final int VIEW = 1;
  private static final int VALUE = 2;
  private static final int FIELDS = 3;
  private static final int SUPERSEDED = -1;

  private final Context context;
  private final Ledger ledger;
  private final IntFunction<Deduction> deductions;
  private final IntArrayList pushes = new IntArrayList();
  private final Marks seen = new Marks();

  /** The pushes before this place all stand, since one that is not repeated may rest on them. */
  private int standing;

  /** Takes the way to find a deduction by its number. */
  Pushes(Context context, Ledger ledger, IntFunction<Deduction> deductions) {
    this.context = context;
    this.ledger = ledger;
    this.deductions = deductions;
  }

  /**
   * As {@link Domains#raise}, to a value above the view's bound.
   *
   * @param repeats whether a better source would push it again
   */
  boolean raise(int deduction, int view, long value, boolean repeats) {
    Domains domains = context.domains;
    if (!domains.cut(view >> 1, from(view, value), to(view, value), context.own)) {
      enter(false);
      ledger.because(deductions.apply(deduction));
      ledger.refuse(view >> 1);
      return false;
    }
    pushes.add(deduction);
    pushes.add(view);
    pushes.add((int) value);
    if (!repeats || domains.bound(view) > value) {
      standing = pushes.size();
    }
    if (pushes.size() / FIELDS > FEWEST + (long) MOST_PER_VARIABLE * domains.count()) {
      enter(false);
    }
    return true;
  }

  boolean isPending() {
    return !pushes.isEmpty();
  }

  /** Enters the pushes in the ledger: all of them, unless the precedences are at their fixpoint. */
  void enter(boolean settled) {
    if (pushes.isEmpty()) {
      return;
    }
    int[] fields = pushes.elements();
    seen.clear(2 * context.domains.count());
    for (int at = pushes.size() - FIELDS; settled && at >= standing; at -= FIELDS) {
      fields[at] = seen.add(fields[at + VIEW]) ? fields[at] : SUPERSEDED;
    }
    for (int at = 0; at < pushes.size(); at += FIELDS) {
      if (fields[at] != SUPERSEDED) {
        int view = fields[at + VIEW];
        ledger.because(deductions.apply(fields[at]));
        ledger.enter(view >> 1, from(view, fields[at + VALUE]), to(view, fields[at + VALUE]));
      }
    }
    pushes.clear();
    standing = 0;
  }

  private static long from(int view, long value) {
    return (view & 1) == 0 ? Long.MIN_VALUE : 1 - value;
  }

  private static long to(int view, long value) {
    return (view & 1) == 0 ? value - 1 : Long.MAX_VALUE;
  }
}
