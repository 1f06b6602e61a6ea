package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.solver.Model;
import java.util.Optional;

/** Items to put into the fewest bins of one capacity. */
@SuppressWarnings("ArrayRecordComponent")
public record BinInstance(int[] weights, int capacity) implements Instance {
  public static final String ROWS = "items";

  @Override
  public String rows() {
    return ROWS;
  }

  @Override
  public String objectiveName(Goal goal) {
    return "bins";
  }

  @Override
  public Optional<Reason> misfits() {
    return Misfits.among(
        weights,
        capacity,
        Labels::id,
        row ->
            "item " + Labels.id(row) + " weighs " + weights[row] + ", but a bin holds " + capacity);
  }

  @Override
  public Formulation formulate(Goal goal) {
    Model model = new Model();
    Labels bins = Labels.of(model, weights.length, goal);
    model.binPacking(bins.variables(), weights, capacity);
    return bins.formulation(model, rows(), "bin");
  }
}
