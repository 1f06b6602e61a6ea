package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.globals.Disequalities;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The pairs of a {@link Model#someDifferent} constraint. */
public final class Differences {
  private final Model model;
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();

  Differences(Model model) {
    this.model = model;
    model.columns.constraints.add(() -> new Disequalities(from.toIntArray(), to.toIntArray()));
  }

  /** Makes two variables differ. One variable cannot differ from itself. */
  public Differences add(IntVar a, IntVar b) {
    int first = model.indexOf(a);
    int second = model.indexOf(b);
    from.add(first);
    to.add(second);
    return this;
  }
}
