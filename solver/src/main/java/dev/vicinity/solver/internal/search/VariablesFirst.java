package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;

/**
 * Fixes the contested variables, each as near as it can to a preferred value, and then leaves the
 * starts to another brancher. A wide range whose first value has just failed is halved instead.
 *
 * <p>Variables come in the given order, but those that failed most recently come before the others:
 * conflict ordering (Gay, Hartert, Lecoutre and Schaus, 2015). The search restarts, after twice as
 * many conflicts each time, so that they come first at the root too.
 */
final class VariablesFirst implements Brancher {
  private static final int NONE = -1;
  private static final int NARROW = 16;
  private static final int REMEMBERED = 256;
  private static final int FIRST_RUN = 128;

  private final Space space;
  private final int[] variables;
  private final int[] preferred;
  private final Brancher starts;

  /** Added to the other brancher's decisions, to tell them from these. */
  private final long offset;

  /** Positions of the variables that failed, the most recent last. */
  private final IntArrayList conflicts = new IntArrayList();

  /** The cursor at each decision on the path. */
  private final IntArrayList cursors = new IntArrayList();

  private long runConflicts;
  private long runLength = FIRST_RUN;

  private int cursor;
  private int refuted = NONE;

  /** The variable of the last branch, until that branch proves consistent. */
  private int pending = NONE;

  /** Prefers the values that cost least, and else the least values. */
  VariablesFirst(Space space, IntList order, Brancher starts) {
    this(space, order, space.problem.objective.cheapestValues(), starts);
  }

  VariablesFirst(Space space, IntList order, IntUnaryOperator preference, Brancher starts) {
    this.space = space;
    this.starts = starts;
    variables = Constraint.map(order.toIntArray(), space::id);
    preferred = Constraint.map(order.toIntArray(), preference);
    offset = (long) variables.length << Integer.SIZE;
  }

  @Override
  public long next(int depth) {
    pending = NONE;
    while (cursor < variables.length && isFixed(cursor)) {
      cursor++;
    }
    if (cursor == variables.length) {
      long decision = starts.next(depth);
      return decision < 0 ? decision : decision + offset;
    }
    int position = choose();
    long min = space.domains.min(variables[position]);
    long max = space.domains.max(variables[position]);
    boolean halve = position == refuted && max - min > NARROW;
    refuted = NONE;
    long nearest = Math.max(min, Math.min(max, preferred[position]) - 1);
    return Pair.of(position, (int) (halve ? (min + max) >> 1 : nearest));
  }

  @Override
  public void take(long decision) {
    cursors.add(cursor);
    if (decision >= offset) {
      starts.take(decision - offset);
    } else {
      pending = Pair.first(decision);
      split(decision, true);
    }
  }

  @Override
  public void retake(long decision, int depth) {
    if (decision >= offset) {
      starts.retake(decision - offset, depth);
    } else {
      split(decision, true);
    }
  }

  @Override
  public void undo(long decision, int depth) {
    cursor = cursors.popInt();
    if (decision >= offset) {
      starts.undo(decision - offset, depth);
      return;
    }
    if (pending != NONE) {
      remember(pending);
    }
    pending = NONE;
    // As if a decision on the first task were undone, which clears all that was kept below.
    starts.undo(0, depth);
  }

  @Override
  public void refute(long decision, int depth) {
    if (decision >= offset) {
      starts.refute(decision - offset, depth);
    } else {
      refuted = Pair.first(decision);
      pending = refuted;
      split(decision, false);
    }
  }

  /** A run has at least as many conflicts as levels, which pays for the next descent. */
  @Override
  public boolean restarts(int depth) {
    if (runConflicts < runLength + depth) {
      return false;
    }
    runConflicts = 0;
    runLength *= 2;
    refuted = NONE;
    return true;
  }

  /** A decision cuts a range after a value. The first branch keeps the preferred side. */
  private void split(long decision, boolean first) {
    int position = Pair.first(decision);
    int value = Pair.second(decision);
    if (first == (preferred[position] > value)) {
      space.engine.removeBelow(variables[position], value + 1L);
    } else {
      space.engine.removeAbove(variables[position], value);
    }
  }

  private int choose() {
    for (int i = conflicts.size() - 1; i >= 0; i--) {
      if (!isFixed(conflicts.getInt(i))) {
        return conflicts.getInt(i);
      }
    }
    return cursor;
  }

  private void remember(int position) {
    runConflicts++;
    if (!conflicts.rem(position) && conflicts.size() == REMEMBERED) {
      conflicts.removeInt(0);
    }
    conflicts.add(position);
  }

  private boolean isFixed(int position) {
    return space.domains.isFixed(variables[position]);
  }
}
