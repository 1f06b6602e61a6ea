package dev.vicinity.engine;

import static dev.vicinity.engine.Arcs.BACKWARD;
import static dev.vicinity.engine.Arcs.FORWARD;
import static dev.vicinity.engine.Arcs.NONE;

import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The precedences at the root of a live engine: what each arc has deduced, and which must be read
 * again. An arc has a deduction for each direction, and one for refuting its guard.
 */
final class LiveArcs implements Relaxation.Readers {
  static final int REFUTATION = 2;
  private static final int KINDS = 3;

  /** The arcs that were just posted, until someone takes charge of them. */
  final IntArrayList fresh = new IntArrayList();

  /**
   * Arcs to read alone, each as twice its number plus a direction. A scan would read all at a hub.
   */
  final IndexSet due = new IndexSet();

  final Pushes pushes;

  private final Context context;
  private final Arcs arcs;
  private final Ledger ledger;
  private @Nullable Deduction[] deductions = new Deduction[0];

  /** The arcs that a constraint or a propagator posted, which the caller cannot retract. */
  private boolean[] reserved = new boolean[0];

  /** Where each arc came from, in an engine with explanations. */
  private LiveTracing.@Nullable Premises[] origins = new LiveTracing.Premises[0];

  LiveArcs(Context context, Arcs arcs, Ledger ledger) {
    this.context = context;
    this.arcs = arcs;
    this.ledger = ledger;
    pushes = new Pushes(context, ledger, this::deduction);
  }

  void added(int arc) {
    deductions = ObjectArrays.grow(deductions, KINDS * (arc + 1));
    reserved = BooleanArrays.grow(reserved, arc + 1);
    reserved[arc] = false;
    fresh.add(arc);
    due.add(2 * arc + FORWARD);
    due.add(2 * arc + BACKWARD);
  }

  void reserve(int arc) {
    reserved[arc] = true;
  }

  void setOrigin(int arc, LiveTracing.Premises origin) {
    origins = ObjectArrays.grow(origins, arc + 1);
    origins[arc] = origin;
  }

  /** Raises a view, as part of one of an arc's deductions. Returns false if no value is left. */
  boolean raise(int arc, int kind, int view, long value) {
    return pushes.raise(KINDS * arc + kind, view, value, kind != REFUTATION);
  }

  void retract(int arc, Relaxation relaxation) {
    for (int kind = 0; kind < KINDS; kind++) {
      withdraw(arc, kind, 0, Deduction.NEVER, relaxation);
    }
    arcs.delete(arc);
  }

  /** Returns false if the caller has posted no such precedence. */
  boolean retract(
      int before, long lag, int after, int guard, int otherGuard, Relaxation relaxation) {
    int arc = find(before, after, Precedences.bounded(lag), NONE, guard, otherGuard, IntList.of());
    if (arc != NONE) {
      retract(arc, relaxation);
    }
    return arc != NONE;
  }

  /** Returns false if the caller has posted no such sum. */
  boolean retractSum(int a, int b, int sum, Relaxation relaxation) {
    IntArrayList found = new IntArrayList();
    Precedences.arcsOfSum(
        context,
        a,
        b,
        sum,
        (tail, head, lag, term, sign) -> {
          int view = term == NONE ? NONE : 2 * term + (sign > 0 ? 0 : 1);
          found.add(find(tail, head, lag, view, NONE, NONE, found));
        });
    if (found.contains(NONE)) {
      return false;
    }
    found.forEach((int arc) -> retract(arc, relaxation));
    return true;
  }

  /** Retracts every arc that names a variable. */
  void retractAll(int variable, Relaxation relaxation) {
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      while (arcs.first(variable, direction) != NONE) {
        retract(arcs.first(variable, direction), relaxation);
      }
    }
    while (arcs.firstSide(variable) != NONE) {
      retract(arcs.arcOfSide(arcs.firstSide(variable)), relaxation);
    }
  }

  boolean isGuard(int variable) {
    for (int side = arcs.firstSide(variable); side != NONE; side = arcs.nextSide(side)) {
      int arc = arcs.arcOfSide(side);
      if (arcs.guard(arc, 0) == variable || arcs.guard(arc, 1) == variable) {
        return true;
      }
    }
    return false;
  }

  /** Whether an arc that is not the caller's names a variable. */
  boolean isReserved(int variable) {
    boolean any = false;
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      for (int arc = arcs.first(variable, direction);
          arc != NONE;
          arc = arcs.next(arc, direction)) {
        any |= reserved[arc];
      }
    }
    for (int side = arcs.firstSide(variable); side != NONE; side = arcs.nextSide(side)) {
      any |= reserved[arcs.arcOfSide(side)];
    }
    return any;
  }

  @Override
  public void withdraw(Relaxation.Doubt doubt, Relaxation relaxation) {
    int variable = doubt.variable();
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      int first = (doubt.kinds() & side(direction)) == 0 ? NONE : arcs.first(variable, direction);
      for (int arc = first; arc != NONE; arc = arcs.next(arc, direction)) {
        context.statistics.work++;
        withdraw(arc, direction, doubt.since(), doubt.until(), relaxation);
        withdraw(arc, REFUTATION, doubt.since(), doubt.until(), relaxation);
      }
    }
    for (int side = arcs.firstSide(variable); side != NONE; side = arcs.nextSide(side)) {
      context.statistics.work++;
      for (int kind = 0; kind < KINDS; kind++) {
        withdraw(arcs.arcOfSide(side), kind, doubt.since(), doubt.until(), relaxation);
      }
    }
  }

  @Override
  public void widened(int variable, int kinds) {
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      int into = 1 - direction;
      int first = (kinds & side(direction)) == 0 ? NONE : arcs.first(variable, into);
      for (int arc = first; arc != NONE; arc = arcs.next(arc, into)) {
        due.add(2 * arc + direction);
      }
    }
    for (int side = arcs.firstSide(variable); side != NONE; side = arcs.nextSide(side)) {
      due.add(2 * arcs.arcOfSide(side) + FORWARD);
    }
  }

  private Deduction deduction(int number) {
    Deduction deduction = deductions[number];
    if (deduction == null) {
      deduction = new Deduction();
      deduction.premises =
          ledger.explained ? tracing -> state(number / KINDS, number % KINDS, tracing) : null;
      deductions[number] = deduction;
    }
    return deduction;
  }

  private void state(int arc, int kind, LiveTracing tracing) {
    Objects.requireNonNull(origins[arc]).state(tracing);
    for (int direction = FORWARD; direction <= BACKWARD; direction++) {
      if (kind == direction || kind == REFUTATION) {
        tracing.read(arcs.source(arc, direction), side(direction));
      }
    }
    int term = arcs.termView(arc);
    tracing.read(term == NONE ? NONE : term >> 1, side(term & 1));
    tracing.read(arcs.guard(arc, 0), Events.MIN);
    tracing.read(arcs.guard(arc, 1), Events.MIN);
  }

  /** The bound that flows in a direction. */
  private static int side(int direction) {
    return direction == FORWARD ? Events.MIN : Events.MAX;
  }

  private void withdraw(int arc, int kind, long since, long until, Relaxation relaxation) {
    Deduction deduction = deductions[KINDS * arc + kind];
    if (deduction == null || !deduction.readBetween(since, until)) {
      return;
    }
    Removal push = deduction.removals;
    if (kind != REFUTATION
        && push != null
        && deduction.lastRead >= until
        && deduction.lastRead < push.time) {
      // The last push read nothing in doubt, so only those who read the earlier ones are.
      relaxation.doubt(push, push.time);
      push.since = push.time;
      deduction.firstRead = deduction.lastRead;
    } else {
      deductions[KINDS * arc + kind] = null;
      relaxation.withdraw(deduction);
    }
  }

  /** Walks the lists of both ends in step, so that a hub costs no more than its other end. */
  private int find(
      int tail, int head, long lag, int termView, int guard, int otherGuard, IntList taken) {
    int[] next = {arcs.first(tail, FORWARD), arcs.first(head, BACKWARD)};
    for (int direction = FORWARD; next[direction] != NONE; direction = 1 - direction) {
      int arc = next[direction];
      if (arcs.source(arc, FORWARD) == tail
          && arcs.target(arc, FORWARD) == head
          && arcs.fixedLag(arc) == lag
          && arcs.termView(arc) == termView
          && arcs.guard(arc, 0) == guard
          && arcs.guard(arc, 1) == otherGuard
          && !reserved[arc]
          && !taken.contains(arc)) {
        return arc;
      }
      next[direction] = arcs.next(arc, direction);
    }
    return NONE;
  }
}
