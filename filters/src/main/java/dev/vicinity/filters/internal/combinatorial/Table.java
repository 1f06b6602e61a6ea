package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import java.util.Arrays;

/**
 * Some variables, of which there is at least one, equal a row of a table. It is domain consistent:
 * each value keeps the last row that supported it, and looks on from there when that row is lost
 * (residual supports; Lecoutre and Hemery, 2007).
 */
public final class Table implements Propagator {
  private final int[] variables;
  private final Tuples tuples;

  /** By column and rank, a position among the value's rows. A pop need not restore it. */
  private final int[][] residues;

  private int read;

  /** A variable that is given twice must have equal values in its columns of each row. */
  public Table(int[] variables, Tuples tuples) {
    this.variables = variables;
    this.tuples = tuples;
    residues = new int[variables.length][];
    Arrays.setAll(residues, column -> new int[tuples.values[column].length]);
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    for (int variable : variables) {
      watches.add(variable, Change.ANY);
    }
  }

  @Override
  public boolean propagate(Store store) {
    read = 0;
    int open = 0;
    boolean consistent = true;
    for (int column = 0; consistent && column < variables.length; column++) {
      store.note(column);
      consistent = narrow(column, store);
      open += store.domains().isFixed(variables[column]) ? 0 : 1;
    }
    store.charge(read);
    // A value with no support is in no row that supports another, so one pass is enough.
    return consistent && (open <= 1 ? store.entail() : store.settle());
  }

  /** Each row with one of the removed values is ruled out by a value that another column lacks. */
  @Override
  public boolean explain(Reason reason) {
    int column = reason.note();
    int[] values = tuples.values[column];
    RowCover cover = new RowCover(variables, reason);
    int least = (int) Math.max(reason.from(), reason.firstMin(variables[column]));
    for (int rank = tuples.rankFrom(column, least);
        rank < values.length && values[rank] <= reason.to();
        rank++) {
      for (int row : tuples.holders[column][rank]) {
        cover.ruleOut(tuples.rows[row]);
      }
    }
    cover.stateBounds();
    return true;
  }

  private boolean narrow(int column, Store store) {
    Domains domains = store.domains();
    int variable = variables[column];
    int[] values = tuples.values[column];
    long kept = Integer.MIN_VALUE;
    for (int rank = tuples.rankFrom(column, domains.min(variable));
        rank < values.length && values[rank] <= domains.max(variable);
        rank++) {
      read++;
      if (domains.contains(variable, values[rank]) && isSupported(column, rank, domains)) {
        // This cannot fail, since the supported value stays.
        store.removeRange(variable, kept + 1, values[rank] - 1L);
        kept = values[rank];
      }
    }
    return store.removeAbove(variable, kept);
  }

  private boolean isSupported(int column, int rank, Domains domains) {
    int[] rows = tuples.holders[column][rank];
    int at = residues[column][rank];
    for (int left = rows.length; left > 0; left--) {
      if (isPossible(tuples.rows[rows[at]], domains)) {
        residues[column][rank] = at;
        return true;
      }
      at = at + 1 == rows.length ? 0 : at + 1;
    }
    return false;
  }

  private boolean isPossible(int[] row, Domains domains) {
    for (int column = 0; column < row.length; column++) {
      read++;
      if (!domains.contains(variables[column], row[column])) {
        return false;
      }
    }
    return true;
  }
}
