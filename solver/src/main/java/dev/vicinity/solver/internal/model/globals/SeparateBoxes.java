package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** DIFFN. */
public final class SeparateBoxes implements Divisible {
  public final int dimensions;
  public final boolean strict;

  /** The variables of the origins, box after box. */
  public final int[] origins;

  public final int[] sizes;

  /** Takes over the arrays. */
  public SeparateBoxes(int dimensions, boolean strict, int[] origins, int[] sizes) {
    this.dimensions = dimensions;
    this.strict = strict;
    this.origins = origins;
    this.sizes = sizes;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(origins);
    scope.addElements(scope.size(), sizes);
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    Diffn diffn = new Diffn(dimensions);
    for (int first = 0; first < origins.length; first += dimensions) {
      diffn =
          diffn.add(
              Constraint.map(Arrays.copyOfRange(origins, first, first + dimensions), ids),
              Constraint.map(Arrays.copyOfRange(sizes, first, first + dimensions), ids));
    }
    engine.post(strict ? diffn.strict() : diffn);
  }

  @Override
  public boolean holds(int[] values) {
    Layout layout = new Layout(dimensions);
    for (int first = 0; first < origins.length; first += dimensions) {
      boolean solid = true;
      for (int axis = 0; axis < dimensions; axis++) {
        solid &= values[sizes[first + axis]] > 0;
      }
      if (strict || solid) {
        layout.begin(first);
        for (int axis = 0; axis < dimensions; axis++) {
          layout.extend(values[origins[first + axis]], values[sizes[first + axis]]);
        }
      }
    }
    return layout.isDisjoint();
  }

  @Override
  public List<IntList> bodies() {
    List<IntList> bodies = new ArrayList<>();
    for (int first = 0; first < origins.length; first += dimensions) {
      IntList body = new IntArrayList(sizes, first, dimensions);
      body.addElements(dimensions, origins, first, dimensions);
      bodies.add(body);
    }
    return bodies;
  }

  @Override
  public Ledger ledger(int[] values) {
    return new BoxLedger(new Placed(values), values);
  }

  /** The boxes as bodies. A freed box may shrink, but gains nothing by growing. */
  private final class Placed extends Bodies {
    private final int[] values;

    Placed(int[] values) {
      super(SeparateBoxes.this.dimensions, SeparateBoxes.this.origins);
      this.values = values;
    }

    @Override
    int bodyAt(int position) {
      return position % origins.length / dimensions;
    }

    @Override
    long length(int body, int axis) {
      return values[sizes[body * dimensions + axis]];
    }

    @Override
    long longest(int body, int axis, Excerpt excerpt) {
      return excerpt.most(sizes[body * dimensions + axis]);
    }

    @Override
    void freeForm(int body, double priority, Excerpt excerpt) {
      for (int axis = 0; axis < dimensions; axis++) {
        int size = sizes[body * dimensions + axis];
        excerpt.free(size, Integer.MIN_VALUE, values[size], priority);
      }
    }

    @Override
    Constraint among(int[] bodies, Excerpt excerpt) {
      return new SeparateBoxes(
          dimensions, strict, rows(origins, bodies, excerpt), rows(sizes, bodies, excerpt));
    }
  }
}
