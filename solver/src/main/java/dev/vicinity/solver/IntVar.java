package dev.vicinity.solver;

/** An integer that the solver chooses, for use in constraints or as the size of a task. */
public final class IntVar implements LinearExpr {
  final Model model;
  final int index;
  private final String name;

  IntVar(Model model, int index, String name) {
    this.model = model;
    this.index = index;
    this.name = name;
  }

  /** The name it was given. */
  public String name() {
    return name;
  }

  /** The least value it was declared with. */
  public int min() {
    return model.columns.min.getInt(index);
  }

  /** The greatest value it was declared with. */
  public int max() {
    return model.columns.max.getInt(index);
  }

  @Override
  public String toString() {
    return name;
  }
}
