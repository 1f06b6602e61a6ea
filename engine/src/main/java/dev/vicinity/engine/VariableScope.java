package dev.vicinity.engine;

import dev.vicinity.graph.internal.Csr;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scope whose items are integer variables, so that the graph can look at their holes. */
final class VariableScope implements Scope {
  private int[] variables;
  private final int @Nullable [] from;
  private final int @Nullable [] to;

  /** In an editable copy with links: the items that each is linked to, once each. */
  private @Nullable List<IntArrayList> linked;

  VariableScope(int[] variables, int @Nullable [] from, int @Nullable [] to) {
    this.variables = variables.clone();
    this.from = from == null ? null : requireItems(from.clone(), variables.length);
    this.to = to == null ? null : requireItems(to.clone(), variables.length);
    if (from != null && to != null && from.length != to.length) {
      throw new IllegalArgumentException(
          from.length + " links have a first end, but " + to.length + " have a second");
    }
  }

  /** A copy for a live engine to edit. */
  VariableScope editableCopy() {
    VariableScope copy = new VariableScope(variables, null, null);
    if (from != null && to != null) {
      List<IntArrayList> rows = new ArrayList<>();
      while (rows.size() < variables.length) {
        rows.add(new IntArrayList(0));
      }
      LongOpenHashSet seen = new LongOpenHashSet(from.length);
      for (int link = 0; link < from.length; link++) {
        int low = Math.min(from[link], to[link]);
        int high = Math.max(from[link], to[link]);
        if (low < high && seen.add(Span.of(low, high))) {
          rows.get(low).add(high);
          rows.get(high).add(low);
        }
      }
      copy.linked = rows;
    }
    return copy;
  }

  /** Stores an item, whose links must lead to items that a scope holds, or to itself. */
  void put(int number, Item item, LiveScope held) {
    int variable = item.variable();
    int[] others = item.links();
    for (int other : others) {
      if (linked == null || (other != number && !held.holds(other))) {
        throw new IllegalArgumentException(
            linked == null
                ? "this constraint has no links"
                : "there is no item " + other + " to link to");
      }
    }
    variables = IntArrays.grow(variables, number + 1);
    variables[number] = variable;
    if (linked != null) {
      if (number == linked.size()) {
        linked.add(new IntArrayList(others.length));
      }
      for (int other : new IntLinkedOpenHashSet(others)) {
        if (other != number) {
          linked.get(number).add(other);
          linked.get(other).add(number);
        }
      }
    }
  }

  /** Drops the links of an item. */
  void unlink(int number) {
    while (linked != null && number < linked.size() && !linked.get(number).isEmpty()) {
      linked.get(linked.get(number).popInt()).rem(number);
    }
  }

  /** The links of an editable copy, by item, or null if every pair counts as linked. */
  @Nullable List<IntArrayList> editableLinks() {
    return linked;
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
