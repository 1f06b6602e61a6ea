package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.CapacityPeriod;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.model.Term;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that tasks share while they run, such as a crew or a power supply. */
public final class Resource {
  private static final String KIND = "resource";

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

  /**
   * Gives it another capacity in [from, to): lower or higher than its usual one, or 0 for a
   * shutdown. Tasks are not interrupted, so each must fit for the whole of its duration. A stretch
   * that ends at {@link Model#MAX_VALUE} lasts for ever.
   *
   * @throws ModelException if the stretch is empty or overlaps an earlier one of this resource, if
   *     the capacity is negative, or if the usual capacity is a variable
   */
  public Resource capacityBetween(int from, int to, int capacity) {
    Model.requireValue(KIND, name(), "time", from);
    Model.requireValue(KIND, name(), "time", to);
    Model.size(KIND, name(), "capacity", capacity);
    if (from >= to) {
      throw Model.refusal(KIND, name(), stretch(from, to) + " must end after it begins");
    }
    if (Term.isVariable(model.columns.capacity.getInt(index))) {
      throw Model.refusal(KIND, name(), "a capacity that is a variable cannot change over time");
    }
    // Stretches do not overlap, so the last to begin before this one's end also ends last.
    Map.Entry<Long, CapacityPeriod> before = model.shiftsByStart.lowerEntry(Pair.of(index, to));
    if (before != null && before.getValue().resource() == index && before.getValue().to() > from) {
      String earlier = stretch(before.getValue().from(), before.getValue().to());
      throw Model.refusal(KIND, name(), stretch(from, to) + " overlaps " + earlier);
    }
    CapacityPeriod shift = new CapacityPeriod(index, from, to, capacity);
    model.shiftsByStart.put(Pair.of(index, from), shift);
    model.columns.shifts.add(shift);
    return this;
  }

  private static String stretch(int from, int to) {
    return "the stretch from " + from + " to " + to;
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
