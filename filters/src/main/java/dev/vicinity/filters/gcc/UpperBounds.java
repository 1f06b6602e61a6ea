package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.ValueRanks;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Arc consistency for "no value is taken more often than its quota", on any subset. After Régin,
 * "Generalized Arc Consistency for Global Cardinality Constraint".
 *
 * <p>A variable that has an unlisted value, or too many places to be in a Hall set, stays out of
 * the {@link Matching}. It costs a search for each run of its domain, and loses only the values
 * that the others fill. A quota of 0 removes its value.
 */
final class UpperBounds implements Filter {
  private final Quotas ceilings;
  private final FlowReasons reasons;
  private final Matching matching;
  private final Exchanges exchanges;
  private final HallLimit hall = new HallLimit();
  private final SortBuffer order = new SortBuffer();
  private final ValueRanks filled = new ValueRanks();
  private int[] places = new int[0];

  UpperBounds(Cover cover, Quotas ceilings) {
    reasons = new FlowReasons(cover, ceilings);
    this.ceilings = ceilings;
    matching = new Matching(ceilings);
    exchanges = new Exchanges(matching);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    int size = subset.size();
    places = IntArrays.grow(places, size, 0);
    hall.clear(size);
    for (int i = 0; i < size; i++) {
      if (!remove(ceilings.barred, subset.variable(i), domains, delta)) {
        return false;
      }
      // With a place for every item, it is in no Hall set that leaves anyone out.
      places[i] = ceilings.total(domains, subset.variable(i), size);
      hall.add(places[i], places[i] < size ? 1 : 0);
    }
    int limit = hall.places();
    matching.clear();
    for (int i = 0; i < size; i++) {
      if (places[i] <= limit) {
        matching.add(domains, subset.variable(i));
      }
    }
    if (matching.maximise(domains) < matching.items) {
      return false;
    }
    if (!findFilled()) {
      return true;
    }
    for (int i = 0; i < size; i++) {
      if (places[i] > limit && !remove(filled, subset.variable(i), domains, delta)) {
        return false;
      }
    }
    for (int item = 0; item < matching.items; item++) {
      for (int edge = matching.firstEdge[item]; edge < matching.firstEdge[item + 1]; edge++) {
        if (!exchanges.together(matching.mate[item], matching.target[edge])) {
          delta.remove(matching.variable[item], matching.value(matching.target[edge]));
        }
      }
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    return reasons.explainCeilings(reason);
  }

  /** Lists the values of the Hall sets, and returns whether there are any. */
  private boolean findFilled() {
    exchanges.findUnderCeilings();
    order.clear();
    for (int node = 0; node < matching.nodes; node++) {
      if (!exchanges.hasSlack(node)) {
        order.add(matching.value(node), node);
      }
    }
    order.sort();
    filled.clear();
    for (int i = 0; i < order.size(); i++) {
      filled.add((int) order.key(i));
    }
    return filled.size() > 0;
  }

  /** Consecutive values go as one range. */
  private static boolean remove(ValueRanks values, int variable, Domains domains, Delta delta) {
    int rank = values.below(domains.min(variable));
    while (rank < values.size() && values.value(rank) <= domains.max(variable)) {
      int last = values.value(values.stretchEnd(rank) - 1);
      if (!delta.removeRange(variable, values.value(rank), last)) {
        return false;
      }
      rank = values.below(domains.next(variable, last));
    }
    return true;
  }
}
