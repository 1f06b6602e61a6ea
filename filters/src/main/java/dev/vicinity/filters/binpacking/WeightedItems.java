package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.Items;

/** Keeps the variables and the weights of the items as a live engine edits them. */
record WeightedItems(Engine engine, Sizes sizes, IntRows bins, IntRows weights)
    implements ItemTable {
  record Weighted(int variable, int weight) implements Items.Special {
    @Override
    public String toString() {
      return "a weighted item of binpacking";
    }
  }

  @Override
  public void put(int number, Item item) {
    Weighted weighted = Items.as(Weighted.class, "BinPacking.item", item);
    Items.requireVariables(engine, weighted.variable);
    bins.put(number, weighted.variable);
    weights.put(number, weighted.weight);
  }

  @Override
  public void confine(int number) {
    sizes.confine(engine, bins.get(number));
  }
}
