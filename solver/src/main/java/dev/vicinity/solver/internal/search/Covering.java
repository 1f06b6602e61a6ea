package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.internal.Literal;
import dev.vicinity.solver.internal.model.arithmetic.CoveringRow;
import java.util.List;

/**
 * Decisions that meet each {@link CoveringRow} in turn, from its first open variables. Least values
 * first would leave all rows to the last variables, which then have no room for them.
 */
final class Covering {
  private final Space space;
  private final Activity activity;
  private final List<CoveringRow> rows;
  private final Cursor cursor = new Cursor();

  Covering(Space space, Activity activity) {
    this.space = space;
    this.activity = activity;
    rows = CoveringRow.of(space.problem);
  }

  /** A bound that brings a row nearer, or {@link Activity#NONE} if all are met. */
  long next(int depth) {
    Domains domains = space.domains;
    for (; cursor.place() < rows.size(); cursor.moveTo(cursor.place() + 1, depth)) {
      CoveringRow row = rows.get(cursor.place());
      activity.steps += 2L * row.size();
      double missing = row.shortfall(variable -> domains.min(space.id(variable)));
      for (int term = 0; term < row.size() && missing > 0; term++) {
        int id = space.id(row.variable(term));
        if (row.supply(term) > 0 && !domains.isFixed(id)) {
          double rise = Math.max(1, Math.ceil(missing / row.supply(term)));
          return Literal.atLeast(id, (int) Math.min(domains.max(id), domains.min(id) + rise));
        }
      }
    }
    return Activity.NONE;
  }

  /** Tells that the search is back at a depth. */
  void restore(int depth) {
    cursor.restore(depth);
  }
}
