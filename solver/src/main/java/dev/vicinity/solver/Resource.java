package dev.vicinity.solver;

import org.jspecify.annotations.Nullable;

/** Something that tasks share while they run, such as a crew or a power supply. */
public final class Resource {
  final Model model;
  private final int index;

  Resource(Model model, int index) {
    this.model = model;
    this.index = index;
  }

  /** The name it was given. */
  public String name() {
    return model.columns.resourceName.get(index);
  }

  /** Its position in {@link Model#resources()}. */
  public int index() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resource that && model == that.model && index == that.index;
  }

  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name();
  }
}
