package dev.vicinity.solver.internal.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** GEOST. */
public final class SeparateObjects implements Constraint {
  /** Boxes, by box and then by axis. Nobody writes to the arrays. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Shape(int[][] offsets, int[][] sizes) {}

  private final int dimensions;
  private final List<Shape> shapes;
  private final int[] origins;
  private final int[] choices;

  /** Takes the variables of the origins, object after object, and those that choose shapes. */
  public SeparateObjects(int dimensions, List<Shape> shapes, int[] origins, int[] choices) {
    this.dimensions = dimensions;
    this.shapes = List.copyOf(shapes);
    this.origins = origins;
    this.choices = choices;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(choices);
    scope.addElements(scope.size(), origins);
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    Geost geost = new Geost(dimensions);
    for (Shape shape : shapes) {
      geost = geost.shape(shape.offsets, shape.sizes);
    }
    for (int object = 0; object < choices.length; object++) {
      int[] origin = Arrays.copyOfRange(origins, object * dimensions, (object + 1) * dimensions);
      geost = geost.add(Constraint.map(origin, ids), ids.applyAsInt(choices[object]));
    }
    engine.post(geost);
  }

  @Override
  public boolean holds(int[] values) {
    Layout layout = new Layout(dimensions);
    for (int object = 0; object < choices.length; object++) {
      int choice = values[choices[object]];
      if (choice < 0 || choice >= shapes.size()) {
        return false;
      }
      Shape shape = shapes.get(choice);
      for (int box = 0; box < shape.sizes.length; box++) {
        layout.begin(object);
        for (int axis = 0; axis < dimensions; axis++) {
          long origin = values[origins[object * dimensions + axis]];
          layout.extend(origin + shape.offsets[box][axis], shape.sizes[box][axis]);
        }
      }
    }
    return layout.isDisjoint();
  }
}
