package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.globals.SeparateObjects;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The shapes and objects of a {@link Model#geost} constraint. */
public final class Shapes {
  private static final String KIND = "constraint";
  private static final String NAME = "geost";

  private final Model model;
  private final int dimensions;
  private final List<SeparateObjects.Shape> shapes = new ArrayList<>();
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList choices = new IntArrayList();

  Shapes(Model model, int dimensions) {
    this.model = model;
    this.dimensions = Model.requireDimensions(NAME, dimensions);
    model.columns.constraints.add(
        () -> new SeparateObjects(dimensions, shapes, origins.toIntArray(), choices.toIntArray()));
  }

  /**
   * Adds a shape of one or more boxes. Shapes are numbered from 0. Both arrays go by box and then
   * by axis, and offsets count from an object's origin.
   */
  public Shapes shape(int[][] offsets, int[][] sizes) {
    if (sizes.length == 0) {
      throw Model.refusal(KIND, NAME, "a shape needs at least one box");
    }
    Model.requireCount(NAME, "offsets", offsets.length, sizes.length);
    shapes.add(
        new SeparateObjects.Shape(
            copy(offsets, offset -> Model.requireValue(KIND, NAME, "offset", offset)),
            copy(sizes, size -> Model.size(KIND, NAME, "size", size))));
    return this;
  }

  /** Adds an object, and the variable that gives the number of its shape. */
  public Shapes add(List<IntVar> origin, IntVar shape) {
    Model.requireCount(NAME, "coordinates", origin.size(), dimensions);
    int choice = model.indexOf(shape);
    origins.addElements(origins.size(), model.indexes(origin));
    choices.add(choice);
    return this;
  }

  private int[][] copy(int[][] boxes, IntUnaryOperator check) {
    int[][] copy = new int[boxes.length][];
    for (int box = 0; box < boxes.length; box++) {
      Model.requireCount(NAME, "numbers for a box", boxes[box].length, dimensions);
      copy[box] = Arrays.stream(boxes[box]).map(check).toArray();
    }
    return copy;
  }
}
