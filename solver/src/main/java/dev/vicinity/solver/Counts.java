package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.globals.Cardinalities;
import java.util.ArrayList;
import java.util.List;

/** The limits of a {@link Model#globalCardinality} constraint. Values with none are free. */
public final class Counts {
  private static final String KIND = "constraint";
  private static final String NAME = "globalCardinality";

  private final Model model;
  private final List<Cardinalities.Range> ranges = new ArrayList<>();
  private final List<Cardinalities.Counter> counters = new ArrayList<>();

  Counts(Model model, int[] variables) {
    this.model = model;
    model.columns.constraints.add(() -> new Cardinalities(variables, ranges, counters));
  }

  /** From {@code least} to {@code most} of the variables take a value. */
  public Counts between(int value, int least, int most) {
    Model.requireValue(KIND, NAME, "value", value);
    if (Model.size(KIND, NAME, "least count", least) > most) {
      throw Model.refusal(KIND, NAME, "least count " + least + " is above most count " + most);
    }
    ranges.add(new Cardinalities.Range(value, least, Math.min(most, Model.MAX_VALUE)));
    return this;
  }

  /** As many of the variables take a value as {@code count} says. */
  public Counts counting(int value, IntVar count) {
    Model.requireValue(KIND, NAME, "value", value);
    counters.add(new Cardinalities.Counter(value, model.indexOf(count)));
    return this;
  }
}
