package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.filters.internal.Items;
import java.util.BitSet;

/** Keeps the {@link Links} as a live engine edits them. */
final class LinkedItems implements ItemTable {
  static final class Linked implements Items.Special {
    private final int variable;
    private final int[] links;

    Linked(int variable, int[] links) {
      this.variable = variable;
      this.links = links.clone();
    }

    @Override
    public int variable() {
      return variable;
    }

    @Override
    public int[] links() {
      return links.clone();
    }

    @Override
    public String toString() {
      return "a linked variable of somedifferent";
    }
  }

  final Links links;
  private final Engine engine;

  /** The posted items that are linked to themselves. */
  private final BitSet looped = new BitSet();

  LinkedItems(Engine engine, int[] variables, int[] from, int[] to) {
    this.engine = engine;
    links = new Links(variables, from, to);
    for (int link = 0; link < from.length; link++) {
      if (from[link] == to[link]) {
        looped.set(from[link]);
      }
    }
  }

  @Override
  public void put(int number, Item item) {
    if (item instanceof Items.Special) {
      Items.as(Linked.class, "SomeDifferent.item or Item.of", item);
    }
    Items.requireVariables(engine, item.variable());
    int[] others = item.links();
    for (int other : others) {
      if (!links.has(other)) {
        throw new IllegalArgumentException("somedifferent has no item " + other + " to link to");
      }
    }
    links.add(number, item.variable(), others);
  }

  @Override
  public void confine(int number) {
    if (looped.get(number)) {
      engine.removeRange(links.variable(number), Long.MIN_VALUE, Long.MAX_VALUE);
    }
  }

  @Override
  public void remove(int number) {
    looped.clear(number);
    links.remove(number);
  }
}
