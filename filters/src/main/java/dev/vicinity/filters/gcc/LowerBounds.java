package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Arc consistency for "each value is taken at least as often as its quota", on the whole scope.
 * With {@link UpperBounds} it gives arc consistency for both bounds together (Quimper, López-Ortiz,
 * van Beek and Golynski, 2004).
 *
 * <p>A value with too many takers to be in a Hall set stays out of the {@link Matching}. Quotas are
 * above 0, so any of them fails on an empty scope.
 */
final class LowerBounds implements Filter {
  private final Quotas floors;
  private final FlowReasons reasons;
  private final Quotas scarce = new Quotas();
  private final Matching matching = new Matching(scarce);
  private final Exchanges exchanges = new Exchanges(matching);
  private final HallLimit hall = new HallLimit();
  private int[] takers = new int[0];

  LowerBounds(Cover cover, Quotas floors) {
    reasons = new FlowReasons(cover, floors);
    this.floors = floors;
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    long demand = findScarce(subset, domains);
    if (demand == 0 || demand > subset.size()) {
      return demand == 0;
    }
    matching.clear();
    for (int i = 0; i < subset.size(); i++) {
      matching.add(domains, subset.variable(i));
    }
    if (matching.maximise(domains) < demand) {
      return false;
    }
    exchanges.findOverFloors();
    for (int item = 0; item < matching.items; item++) {
      if (matching.mate[item] != Matching.NONE && !exchanges.hasSlack(matching.mate[item])) {
        confine(item, delta);
      }
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    return reasons.explainFloors(reason);
  }

  /** Lists the values that may be in a Hall set, and returns the total of their quotas. */
  private long findScarce(Subset subset, Domains domains) {
    takers = IntArrays.grow(takers, floors.size() + 1, 0);
    Arrays.fill(takers, 0, floors.size() + 1, 0);
    for (int i = 0; i < subset.size(); i++) {
      int variable = subset.variable(i);
      for (long low = domains.min(variable); low != Long.MAX_VALUE; ) {
        int high = domains.runEnd(variable, low);
        takers[floors.values.below(low)]++;
        takers[floors.values.below(high + 1L)]--;
        low = domains.next(variable, high);
      }
    }
    hall.clear(subset.size());
    for (int rank = 0; rank < floors.size(); rank++) {
      hall.add(takers[rank], floors.quota(rank));
      takers[rank + 1] += takers[rank];
    }
    int limit = hall.places();
    long demand = 0;
    scarce.clear();
    for (int rank = 0; rank < floors.size(); rank++) {
      if (takers[rank] <= limit) {
        scarce.add(floors.values.value(rank), floors.quota(rank));
        demand += floors.quota(rank);
      }
    }
    return demand;
  }

  /** Keeps an item that cannot be spared to the values of its own component. */
  private void confine(int item, Delta delta) {
    long from = Long.MIN_VALUE;
    for (int edge = matching.firstEdge[item]; edge < matching.firstEdge[item + 1]; edge++) {
      if (exchanges.together(matching.mate[item], matching.target[edge])) {
        long kept = matching.value(matching.target[edge]);
        delta.removeRange(matching.variable[item], from, kept - 1);
        from = kept + 1;
      }
    }
    delta.removeRange(matching.variable[item], from, Long.MAX_VALUE);
  }
}
