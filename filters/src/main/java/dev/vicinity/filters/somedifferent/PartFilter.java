package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Forward checks a subset, and gives each connected part of what is left to {@link ExactSupports}
 * or {@link Cliques}. A tree, or a part with no {@link Core}, is arc consistent already and costs
 * only the time to read it. An empty subset holds.
 */
final class PartFilter implements Filter {
  private final LiveGraph graph;
  private final Core core;
  private final ExactSupports exact;
  private final Cliques cliques;
  private final boolean usesCliques;
  private final PartReasons reasons;
  private final IntArrayList part = new IntArrayList();
  private boolean[] seen = new boolean[0];

  PartFilter(Links links, boolean usesCliques) {
    this.usesCliques = usesCliques;
    graph = new LiveGraph(links);
    core = new Core(graph);
    exact = new ExactSupports(graph, core);
    cliques = new Cliques(graph, core);
    reasons = new PartReasons(links);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    if (!graph.read(subset, domains, delta)) {
      return false;
    }
    seen = BooleanArrays.grow(seen, graph.size(), 0);
    Arrays.fill(seen, 0, graph.size(), false);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (!seen[vertex]
          && gatherPart(vertex) >= part.size()
          && core.find(part, domains)
          && !prune(domains, delta)) {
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

  /** Returns the number of links in the part. */
  private int gatherPart(int first) {
    part.clear();
    part.add(first);
    seen[first] = true;
    int arcs = 0;
    for (int i = 0; i < part.size(); i++) {
      int vertex = part.getInt(i);
      arcs += graph.degree(vertex);
      for (int number = 0; number < graph.degree(vertex); number++) {
        int other = graph.neighbour(vertex, number);
        if (!seen[other]) {
          seen[other] = true;
          part.add(other);
        }
      }
    }
    return arcs / 2;
  }

  private boolean prune(Domains domains, Delta delta) {
    delta.note(PartReasons.note(graph.item(part.getInt(0)), PartReasons.PART));
    return switch (exact.prune(part, domains, delta)) {
      case SOLVED -> true;
      case IMPOSSIBLE -> false;
      case TOO_HARD -> !usesCliques || cliques.prune(part, domains, delta);
    };
  }
}
