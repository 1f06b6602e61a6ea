package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.diffn.Diffn;
import dev.vicinity.solver.internal.model.Constraint;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** DIFFN. */
public final class SeparateBoxes extends Bodies {
  public final boolean strict;
  public final int[] sizes;

  /** Takes over the arrays. */
  public SeparateBoxes(int dimensions, boolean strict, int[] origins, int[] sizes) {
    super(dimensions, origins, sizes);
    this.strict = strict;
    this.sizes = sizes;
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
  long hullFrom(int body, int axis, Excerpt excerpt) {
    return 0;
  }

  @Override
  long hullTo(int body, int axis, Excerpt excerpt) {
    return excerpt.most(sizes[body * dimensions + axis]);
  }

  /** A box may shrink, but gains nothing by growing. */
  @Override
  int greatestForm(int present) {
    return present;
  }

  @Override
  Constraint among(int[] bodies, Excerpt excerpt) {
    return new SeparateBoxes(
        dimensions, strict, rows(origins, bodies, excerpt), rows(sizes, bodies, excerpt));
  }
}
