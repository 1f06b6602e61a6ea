package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.geost.Geost;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** GEOST. */
public final class SeparateObjects implements Divisible {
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

  @Override
  public List<IntList> bodies() {
    List<IntList> bodies = new ArrayList<>();
    for (int object = 0; object < choices.length; object++) {
      IntList body = new IntArrayList(origins, object * dimensions, dimensions);
      body.add(0, choices[object]);
      bodies.add(body);
    }
    return bodies;
  }

  @Override
  public Ledger ledger(int[] values) {
    return new BoxLedger(new Placed(values), values);
  }

  /** The objects as bodies, each the hull of its shape. */
  private final class Placed extends Bodies {
    private final int[] values;

    /** By shape and then by axis, with one more row for the hull of all shapes. */
    private final long[][] lows = new long[shapes.size() + 1][dimensions];

    private final long[][] highs = new long[shapes.size() + 1][dimensions];

    Placed(int[] values) {
      super(SeparateObjects.this.dimensions, SeparateObjects.this.origins);
      this.values = values;
      Arrays.stream(lows).forEach(row -> Arrays.fill(row, Integer.MAX_VALUE));
      Arrays.stream(highs).forEach(row -> Arrays.fill(row, Integer.MIN_VALUE));
      for (int number = 0; number < shapes.size(); number++) {
        cover(number, shapes.get(number));
        cover(shapes.size(), shapes.get(number));
      }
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

    @Override
    int bodyAt(int position) {
      return position < choices.length ? position : (position - choices.length) / dimensions;
    }

    @Override
    long offset(int body, int axis) {
      return lows[values[choices[body]]][axis];
    }

    @Override
    long length(int body, int axis) {
      return highs[values[choices[body]]][axis] - offset(body, axis);
    }

    @Override
    long leastOffset(int body, int axis, Excerpt excerpt) {
      return lows[row(body, excerpt)][axis];
    }

    @Override
    long longest(int body, int axis, Excerpt excerpt) {
      return highs[row(body, excerpt)][axis] - leastOffset(body, axis, excerpt);
    }

    private int row(int body, Excerpt excerpt) {
      return excerpt.isFree(choices[body]) ? shapes.size() : values[choices[body]];
    }

    @Override
    void freeForm(int body, double priority, Excerpt excerpt) {
      excerpt.free(choices[body], 0, shapes.size() - 1L, priority);
    }

    /** A free choice needs the shapes under their own numbers; a fixed one gets a new number. */
    @Override
    Constraint among(int[] bodies, Excerpt excerpt) {
      int[] chosen = Constraint.map(bodies, body -> choices[body]);
      int last = Arrays.stream(chosen).filter(excerpt::isFree).map(excerpt::most).max().orElse(-1);
      List<Shape> kept = new ArrayList<>(shapes.subList(0, Math.min(shapes.size(), last + 1)));
      for (int k = 0; k < chosen.length; k++) {
        int choice = chosen[k];
        if (excerpt.isFree(choice) || values[choice] <= last) {
          chosen[k] = excerpt.local(choice);
        } else {
          chosen[k] = excerpt.constant(kept.size());
          kept.add(shapes.get(values[choice]));
        }
      }
      excerpt.pay(kept.size());
      return new SeparateObjects(dimensions, kept, rows(origins, bodies, excerpt), chosen);
    }
  }
}
