package dev.vicinity.filters.geost;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.IntRows;

/** The objects of one GEOST. Two are neighbours while the hulls of their shapes may overlap. */
final class ObjectTable implements Scope {
  final Shape[] shapes;
  final IntRows origins;
  private final int dimensions;
  private final IntRows choices;

  /** The origins come object by object, and then axis by axis. */
  ObjectTable(int dimensions, Shape[] shapes, int[] origins, int[] choices) {
    this.dimensions = dimensions;
    this.shapes = shapes;
    this.origins = new IntRows(dimensions, origins);
    this.choices = new IntRows(1, choices);
  }

  void put(int object, int[] origin, int choice) {
    origins.put(object, origin);
    choices.put(object, choice);
  }

  int origin(int object, int axis) {
    return origins.get(object * dimensions + axis);
  }

  /** The variable that numbers an object's shape. */
  int choice(int object) {
    return choices.get(object);
  }

  /** An object's next possible shape, or -1 after the last. Start from -1. */
  int nextShape(Domains domains, int object, int shape) {
    int choice = choices.get(object);
    if (shape >= domains.max(choice)) {
      return -1;
    }
    long next = shape < domains.min(choice) ? domains.min(choice) : domains.next(choice, shape);
    return next < shapes.length ? (int) next : -1;
  }

  @Override
  public int size() {
    return choices.size();
  }

  @Override
  public int arity(int item) {
    return dimensions + 1;
  }

  @Override
  public int variable(int item, int slot) {
    return slot < dimensions ? origin(item, slot) : choices.get(item);
  }

  @Override
  public int dimensions() {
    return dimensions;
  }

  @Override
  public long low(Domains domains, int item, int axis) {
    long low = Shape.FAR;
    for (int s = nextShape(domains, item, -1); s >= 0; s = nextShape(domains, item, s)) {
      low = Math.min(low, shapes[s].low[axis]);
    }
    return clamp(domains.min(origin(item, axis)) + low);
  }

  @Override
  public long high(Domains domains, int item, int axis) {
    long high = -Shape.FAR;
    for (int s = nextShape(domains, item, -1); s >= 0; s = nextShape(domains, item, s)) {
      high = Math.max(high, shapes[s].high[axis]);
    }
    return clamp(domains.max(origin(item, axis)) + high);
  }

  /** Offsets can carry objects past the range of values, where they must still be neighbours. */
  private static long clamp(long coordinate) {
    return Math.max(-Domains.LIMIT, Math.min(Domains.LIMIT, coordinate));
  }
}
