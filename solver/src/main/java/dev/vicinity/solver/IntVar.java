package dev.vicinity.solver;

import org.jspecify.annotations.Nullable;

/** An integer that the solver chooses, for use in constraints or as the size of a task. */
public final class IntVar implements LinearExpr {
  final Model model;
  final int index;
  private final String name;

  /** The task whose start or end this is, if any. */
  final @Nullable Task task;

  IntVar(Model model, int index, String name) {
    this(model, index, name, null);
  }

  IntVar(Model model, int index, String name, @Nullable Task task) {
    this.model = model;
    this.index = index;
    this.name = name;
    this.task = task;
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
  public boolean equals(@Nullable Object other) {
    return other instanceof IntVar that && model == that.model && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name;
  }
}
