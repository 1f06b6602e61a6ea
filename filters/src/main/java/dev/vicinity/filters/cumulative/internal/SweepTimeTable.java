package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Subset;

/**
 * {@link TimeTabling} with no state: each call sweeps the compulsory parts of its own subset. On k
 * tasks that takes O(k log k), plus the steps under each task's earliest and latest placements.
 * This is the rule that "Self-decomposable Global Constraints" measures, and the oracle of {@link
 * CompulsoryParts}.
 */
final class SweepTimeTable implements Filter {
  private final Demands demands;
  private final SweptProfile profile = new SweptProfile();
  private final TimeTabling pruning;

  SweepTimeTable(Demands demands) {
    this.demands = demands;
    pruning = new TimeTabling(demands, profile);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    profile.build(demands, subset, domains);
    return delta.removeBelow(demands.capacity, profile.peak())
        && pruning.filter(subset, domains, delta);
  }
}
