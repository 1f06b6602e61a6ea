package dev.vicinity.filters.alldifferent.internal;

import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.Ranges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Explains by a Hall set, at the cost of one matching. Under the {@link Contrary} of the claim some
 * variables are one too many for their values, and the facts keep each of them within those values.
 */
public final class HallReasons {
  private final Segments segments = new Segments();
  private final Matching matching = new Matching(segments);
  private final IntArrayList variables = new IntArrayList();
  private final List<Ranges> domains = new ArrayList<>();

  /** With holes ignored the set is an interval, and the facts are all bounds. */
  public boolean explain(Reason reason, boolean withHoles) {
    read(reason, withHoles);
    if (domains.isEmpty()) {
      return false;
    }
    segments.read(domains);
    if (matching.complete()) {
      return false;
    }
    int[] crowd = matching.crowd();
    Ranges values = new Ranges();
    for (int segment = 0; segment < segments.count(); segment++) {
      if (matching.isCrowded(segment)) {
        values.add(segments.start(segment), segments.start(segment + 1) - 1);
      }
    }
    Ranges others = values.complement();
    for (int position : crowd) {
      Contrary.lacks(reason, variables.getInt(position), others);
    }
    return true;
  }

  /** Leaves out the variables with a value for every item. */
  private void read(Reason reason, boolean withHoles) {
    Subset items = reason.items();
    variables.clear();
    domains.clear();
    for (int i = 0; i < items.size(); i++) {
      int variable = items.variable(i);
      Ranges values = withHoles ? Contrary.values(reason, variable) : bounds(reason, variable);
      if (values.size() < items.size()) {
        variables.add(variable);
        domains.add(values);
      }
    }
  }

  private static Ranges bounds(Reason reason, int variable) {
    Ranges values = new Ranges();
    values.add(Contrary.min(reason, variable), Contrary.max(reason, variable));
    return values;
  }
}
