package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.Twins;

/** Keeps a {@link BoxTable}, and its twins, as a live engine edits them. */
record BoxItems(Engine engine, BoxTable boxes, Twins twins) implements ItemTable {
  static final class Box implements Items.Special {
    private final int[] origin;
    private final int[] size;

    Box(int[] origin, int[] size) {
      this.origin = origin.clone();
      this.size = size.clone();
    }

    @Override
    public String toString() {
      return "a box of diffn";
    }
  }

  /** Throws {@link IllegalArgumentException} unless a box has two variables for each axis. */
  static void requireAxes(int box, int dimensions, int[] origin, int[] size) {
    if (origin.length != dimensions || size.length != dimensions) {
      throw new IllegalArgumentException(
          ("box " + box + " of diffn needs " + dimensions)
              + (" coordinates and sizes, not " + origin.length + " and " + size.length));
    }
  }

  @Override
  public void put(int number, Item item) {
    Box box = Items.as(Box.class, "Diffn.item", item);
    requireAxes(number, boxes.dimensions(), box.origin, box.size);
    Items.requireVariables(engine, box.origin);
    Items.requireVariables(engine, box.size);
    boxes.put(number, box.origin, box.size);
    twins.add(number);
  }

  @Override
  public void confine(int number) {
    for (int axis = 0; axis < boxes.dimensions(); axis++) {
      engine.removeBelow(boxes.length(number, axis), 0);
    }
  }

  @Override
  public void remove(int number) {
    twins.remove(number);
  }
}
