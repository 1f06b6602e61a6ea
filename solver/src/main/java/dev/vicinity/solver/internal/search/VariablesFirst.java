package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Pair;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Fixes the contested variables, least value first, and then leaves the starts to another brancher.
 * A wide range whose least value has just failed is halved instead.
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
  private final Brancher starts;

  /** Added to the other brancher's decisions, to tell them from these. */
  private final long offset;

  /** Positions of the variables that failed, the most recent last. */
  private final IntArrayList conflicts = new IntArrayList();

  /** The cursor at each decision on a variable that is on the path. */
  private final IntArrayList cursors = new IntArrayList();

  private long runConflicts;
  private long runLength = FIRST_RUN;
  private int cursor;
  private int refuted = NONE;

  /** The variable of the last branch, until that branch proves consistent. */
  private int pending = NONE;

  VariablesFirst(Space space, int[] variables, Brancher starts) {
    this.space = space;
    this.variables = variables;
    this.starts = starts;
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
    return Pair.of(position, (int) (halve ? (min + max) >> 1 : min));
  }

  @Override
  public void take(long decision) {
    if (decision >= offset) {
      starts.take(decision - offset);
    } else {
      pending = Pair.first(decision);
      cursors.add(cursor);
      space.engine.removeAbove(variables[pending], Pair.second(decision));
    }
  }

  @Override
  public void undo(long decision, int depth) {
    if (decision >= offset) {
      starts.undo(decision - offset, depth);
      return;
    }
    if (pending != NONE) {
      remember(pending);
    }
    pending = NONE;
    cursor = cursors.popInt();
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
      space.engine.removeBelow(variables[refuted], Pair.second(decision) + 1L);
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
