package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.alldifferent.internal.HallSets;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Régin's GAC on a subset, at the cost given in {@link HallSets}. Fixed variables take part, so
 * that a chain of forced values costs one pass and not one for each. An empty subset holds.
 */
final class ArcConsistency implements Filter {
  private final HallSets hallSets = new HallSets();
  private final IntArrayList variables = new IntArrayList();

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    variables.clear();
    for (int i = 0; i < subset.size(); i++) {
      variables.add(subset.variable(i));
    }
    return hallSets.prune(variables, domains, delta);
  }
}
