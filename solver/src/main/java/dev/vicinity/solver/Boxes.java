package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.globals.SeparateBoxes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** The boxes of a {@link Model#diffn} constraint. */
public final class Boxes {
  private static final String KIND = "constraint";
  private static final String NAME = "diffn";

  private final Model model;
  private final int dimensions;
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList sizes = new IntArrayList();

  Boxes(Model model, int dimensions, boolean strict) {
    this.model = model;
    this.dimensions = Model.requireDimensions(NAME, dimensions);
    model.columns.constraints.add(
        () -> new SeparateBoxes(dimensions, strict, origins.toIntArray(), sizes.toIntArray()));
  }

  /** Adds a box that occupies [origin, origin + size) on each axis. No size can be negative. */
  public Boxes add(List<IntVar> origin, List<IntVar> size) {
    Model.requireCount(NAME, "coordinates", origin.size(), dimensions);
    Model.requireCount(NAME, "sizes", size.size(), dimensions);
    size.forEach(variable -> model.size(KIND, NAME, "size", variable));
    origins.addElements(origins.size(), model.indexes(origin));
    sizes.addElements(sizes.size(), model.indexes(size));
    return this;
  }

  /** Adds a box of a given size. */
  public Boxes add(List<IntVar> origin, int... size) {
    List<IntVar> constants = new ArrayList<>(size.length);
    for (int length : size) {
      constants.add(model.constant(Model.size(KIND, NAME, "size", length)));
    }
    return add(origin, constants);
  }
}
