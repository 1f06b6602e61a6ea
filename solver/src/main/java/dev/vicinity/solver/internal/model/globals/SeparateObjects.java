package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.solver.internal.model.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** GEOST. */
public final class SeparateObjects extends Bodies {
  /** Boxes, by box and then by axis. Nobody writes to the arrays. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Shape(int[][] offsets, int[][] sizes) {}

  private final List<Shape> shapes;

  /** The hulls by shape and then by axis, with one more row for the hull of all shapes. */
  private final long[][] lows;

  private final long[][] highs;

  /** Takes the variables of the origins, object after object, and those that choose shapes. */
  public SeparateObjects(int dimensions, List<Shape> shapes, int[] origins, int[] choices) {
    super(dimensions, origins, choices);
    this.shapes = List.copyOf(shapes);
    lows = new long[shapes.size() + 1][dimensions];
    highs = new long[shapes.size() + 1][dimensions];
    Arrays.stream(lows).forEach(row -> Arrays.fill(row, Integer.MAX_VALUE));
    Arrays.stream(highs).forEach(row -> Arrays.fill(row, Integer.MIN_VALUE));
    for (int number = 0; number < shapes.size(); number++) {
      cover(number, shapes.get(number));
      cover(shapes.size(), shapes.get(number));
    }
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    Geost geost = new Geost(dimensions);
    for (Shape shape : shapes) {
      geost = geost.shape(shape.offsets, shape.sizes);
    }
    for (int object = 0; object < forms.length; object++) {
      int[] origin = Arrays.copyOfRange(origins, object * dimensions, (object + 1) * dimensions);
      geost = geost.add(Constraint.map(origin, ids), ids.applyAsInt(forms[object]));
    }
    engine.post(geost);
  }

  @Override
  public boolean holds(int[] values) {
    Layout layout = new Layout(dimensions);
    for (int object = 0; object < forms.length; object++) {
      int choice = values[forms[object]];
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

  @Override
  long hullFrom(int body, int axis, Excerpt excerpt) {
    return lows[row(body, excerpt)][axis];
  }

  @Override
  long hullTo(int body, int axis, Excerpt excerpt) {
    return highs[row(body, excerpt)][axis];
  }

  @Override
  int greatestForm(int present) {
    return shapes.size() - 1;
  }

  /** A free choice needs the shapes under their own numbers; a fixed one gets a new number. */
  @Override
  Constraint among(int[] bodies, Excerpt excerpt) {
    int[] chosen = Constraint.map(bodies, body -> forms[body]);
    int last = Arrays.stream(chosen).filter(excerpt::isFree).map(excerpt::most).max().orElse(-1);
    List<Shape> kept = new ArrayList<>(shapes.subList(0, Math.min(shapes.size(), last + 1)));
    for (int k = 0; k < chosen.length; k++) {
      int choice = chosen[k];
      if (excerpt.isFree(choice) || excerpt.values[choice] <= last) {
        chosen[k] = excerpt.local(choice);
      } else {
        chosen[k] = excerpt.constant(kept.size());
        kept.add(shapes.get(excerpt.values[choice]));
      }
    }
    excerpt.budget.spend(kept.size());
    return new SeparateObjects(dimensions, kept, rows(origins, bodies, excerpt), chosen);
  }

  private int row(int body, Excerpt excerpt) {
    return excerpt.isFree(forms[body]) ? shapes.size() : excerpt.values[forms[body]];
  }

  private void cover(int row, Shape shape) {
    for (int box = 0; box < shape.sizes.length; box++) {
      for (int axis = 0; axis < dimensions; axis++) {
        long offset = shape.offsets[box][axis];
        lows[row][axis] = Math.min(lows[row][axis], offset);
        highs[row][axis] = Math.max(highs[row][axis], offset + shape.sizes[box][axis]);
      }
    }
  }
}
