package dev.vicinity.engine;

import dev.vicinity.graph.internal.Csr;
import org.jspecify.annotations.Nullable;

/** A scope whose items are integer variables, so that the graph can look at their holes. */
final class VariableScope implements Scope {
  private final int[] variables;
  private final int @Nullable [] from;
  private final int @Nullable [] to;

  VariableScope(int[] variables, int @Nullable [] from, int @Nullable [] to) {
    this.variables = variables.clone();
    this.from = from == null ? null : requireItems(from.clone(), variables.length);
    this.to = to == null ? null : requireItems(to.clone(), variables.length);
    if (from != null && to != null && from.length != to.length) {
      throw new IllegalArgumentException(
          from.length + " links have a first end, but " + to.length + " have a second");
    }
  }

  /** The graph of the links, or null if every pair counts as linked. */
  @Nullable Csr links() {
    return from == null || to == null ? null : Csr.ofEdges(variables.length, from, to);
  }

  @Override
  public int size() {
    return variables.length;
  }

  @Override
  public int arity(int item) {
    return 1;
  }

  @Override
  public int variable(int item, int slot) {
    return variables[item];
  }

  @Override
  public long low(Domains domains, int item, int axis) {
    return domains.min(variables[item]);
  }

  @Override
  public long high(Domains domains, int item, int axis) {
    return domains.max(variables[item]);
  }

  private static int[] requireItems(int[] ends, int size) {
    for (int link = 0; link < ends.length; link++) {
      if (ends[link] < 0 || ends[link] >= size) {
        throw new IllegalArgumentException(
            "link " + link + " names position " + ends[link] + " of " + size + " variables");
      }
    }
    return ends;
  }
}
