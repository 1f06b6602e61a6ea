package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.OptionalRule;
import java.util.Set;

/**
 * Each load equals the weight in its bin: the {@link LoadRules} on the whole scope, between the
 * bounds of the load variables. A bin that no item of any weight can reach has a load of 0.
 */
final class ExactLoads implements Filter {
  private final IntRows weights;
  private final int[] loads;
  private final BinReasons reasons;
  private final BinTable table = new BinTable();
  private final LoadRules rules;

  ExactLoads(
      IntRows weights, int firstBin, int[] loads, BinReasons reasons, Set<OptionalRule> omitted) {
    rules = new LoadRules(table, omitted);
    this.reasons = reasons;
    this.weights = weights;
    this.loads = loads;
    for (int bin = 0; bin < loads.length; bin++) {
      table.bins.add(firstBin + bin);
    }
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    table.clearItems();
    for (int i = 0; i < subset.size(); i++) {
      if (weights.get(subset.item(i)) > 0) {
        table.add(domains, subset.variable(i), weights.get(subset.item(i)));
      }
    }
    table.total();
    for (int bin = 0; bin < loads.length; bin++) {
      if (!table.bound(bin, domains.min(loads[bin]), domains.max(loads[bin]))) {
        delta.note(table.bins.value(bin));
        return false;
      }
    }
    if (!rules.apply(delta)) {
      return false;
    }
    for (int bin = 0; bin < loads.length; bin++) {
      delta.note(table.bins.value(bin));
      if (!delta.removeBelow(loads[bin], table.least[bin])
          || !delta.removeAbove(loads[bin], table.most[bin])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean explain(Reason reason) {
    reasons.explain(reason);
    return true;
  }
}
