package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.alldifferent.internal.HallSets;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Régin's GAC on the open variables of a subset, at the cost given in {@link HallSets}. The fixed
 * ones are left to {@link ForwardChecking}, after which they share no value with the rest. An empty
 * subset holds.
 */
final class ArcConsistency implements Filter {
  private final HallSets hallSets = new HallSets();
  private final IntArrayList open = new IntArrayList();

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    open.clear();
    for (int i = 0; i < subset.size(); i++) {
      int variable = subset.variable(i);
      if (!domains.isFixed(variable)) {
        open.add(variable);
      }
    }
    return hallSets.prune(open, domains, delta);
  }
}
