package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Reason;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;

/**
 * A greedy choice of facts that rule out some rows of a {@link Table}. A fact that is already
 * chosen serves again where it can, and a bound, which may rule out many rows, comes before a hole.
 */
final class RowCover {
  private final int[] variables;
  private final Reason reason;

  /** By column, the bounds that the rows so far need. */
  private final int[] least;

  private final int[] most;
  private final LongSet holes = new LongOpenHashSet();

  RowCover(int[] variables, Reason reason) {
    this.variables = variables;
    this.reason = reason;
    least = Arrays.stream(variables).map(reason::firstMin).toArray();
    most = Arrays.stream(variables).map(reason::firstMax).toArray();
  }

  /** The row must have been impossible then. */
  void ruleOut(int[] row) {
    for (int column = 0; column < row.length; column++) {
      if (row[column] < least[column]
          || row[column] > most[column]
          || holes.contains(key(column, row))) {
        return;
      }
    }
    for (int column = 0; column < row.length; column++) {
      if (row[column] < reason.min(variables[column])) {
        least[column] = row[column] + 1;
        return;
      }
      if (row[column] > reason.max(variables[column])) {
        most[column] = row[column] - 1;
        return;
      }
    }
    int column = 0;
    while (reason.contains(variables[column], row[column])) {
      column++;
    }
    holes.add(key(column, row));
    reason.without(variables[column], row[column], row[column]);
  }

  /** Ends the reason. */
  void stateBounds() {
    for (int column = 0; column < variables.length; column++) {
      reason.atLeast(variables[column], least[column]);
      reason.atMost(variables[column], most[column]);
    }
  }

  private static long key(int column, int[] row) {
    return ((long) column << Integer.SIZE) | Integer.toUnsignedLong(row[column]);
  }
}
