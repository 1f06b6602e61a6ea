package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The items of a {@link Scope} that one call of a filter covers, each once and in no set order.
 * Valid only during that call.
 */
public final class Subset {
  final IntArrayList items = new IntArrayList();
  private Scope scope = Scope.of();

  Subset() {}

  /** The number of items. */
  public int size() {
    return items.size();
  }

  /** The number in the scope of the item at a position. */
  public int item(int position) {
    return items.getInt(position);
  }

  /**
   * The first variable of the item at a position: in a scope of plain variables, the item itself.
   */
  public int variable(int position) {
    return scope.variable(item(position), 0);
  }

  /** Adds the items from one up to another, which is left out. */
  void addRange(int from, int to) {
    int at = items.size();
    items.size(at + to - from);
    int[] elements = items.elements();
    for (int item = from; item < to; item++) {
      elements[at++] = item;
    }
  }

  void reset(Scope of) {
    if (scope != of) {
      scope = of;
    }
    items.clear();
  }
}
