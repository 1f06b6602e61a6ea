package dev.vicinity.filters.geost;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.Twins;
import java.util.Arrays;

/** Keeps an {@link ObjectTable}, its twins and its longest boxes, as a live engine edits them. */
final class ObjectItems implements ItemTable {
  static final class Placed implements Items.Special {
    private final int[] origin;
    private final int choice;

    Placed(int[] origin, int choice) {
      this.origin = origin.clone();
      this.choice = choice;
    }

    @Override
    public String toString() {
      return "an object of geost";
    }
  }

  final Twins twins;

  /** For each object and then each axis, a length that no box of its shapes can come to pass. */
  final IntRows lengths;

  private final Engine engine;
  private final ObjectTable objects;
  private final int[] longestOfAll;
  private final int[] longest;

  ObjectItems(Engine engine, ObjectTable objects) {
    this.engine = engine;
    this.objects = objects;
    int dimensions = objects.dimensions();
    twins = new Twins(objects.size(), dimensions, objects::origin, engine.isLive());
    lengths = new IntRows(dimensions, new int[objects.size() * dimensions]);
    longest = new int[dimensions];
    longestOfAll = new int[dimensions];
    for (Shape shape : objects.shapes) {
      raise(longestOfAll, shape);
    }
    for (int object = 0; object < objects.size(); object++) {
      measure(object);
    }
  }

  /** Throws {@link IllegalArgumentException} unless an origin has a variable for each axis. */
  static void requireAxes(int object, int dimensions, int[] origin) {
    if (origin.length != dimensions) {
      throw new IllegalArgumentException(
          ("object " + object + " of geost needs " + dimensions)
              + (" coordinates, not " + origin.length));
    }
  }

  @Override
  public void put(int number, Item item) {
    Placed object = Items.as(Placed.class, "Geost.item", item);
    requireAxes(number, objects.dimensions(), object.origin);
    Items.requireVariables(engine, object.origin);
    Items.requireVariables(engine, object.choice);
    objects.put(number, object.origin, object.choice);
    twins.add(number);
    measure(number);
  }

  @Override
  public void confine(int number) {
    engine.removeBelow(objects.choice(number), 0);
    engine.removeAbove(objects.choice(number), objects.shapes.length - 1);
  }

  @Override
  public void remove(int number) {
    twins.remove(number);
  }

  /** In a live engine, a choice that is not a constant may yet widen to any shape. */
  private void measure(int object) {
    int choice = objects.choice(object);
    Items.requireVariables(engine, choice);
    if (engine.isLive() && !engine.isConstant(choice)) {
      lengths.put(object, longestOfAll);
      return;
    }
    Domains domains = engine.domains();
    Arrays.fill(longest, 0);
    for (int shape = objects.nextShape(domains, object, -1);
        shape >= 0;
        shape = objects.nextShape(domains, object, shape)) {
      raise(longest, objects.shapes[shape]);
    }
    lengths.put(object, longest);
  }

  private static void raise(int[] lengths, Shape shape) {
    for (int axis = 0; axis < lengths.length; axis++) {
      lengths[axis] = Math.max(lengths[axis], shape.longest[axis]);
    }
  }
}
