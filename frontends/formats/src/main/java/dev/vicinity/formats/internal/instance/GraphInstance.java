package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.solver.Differences;
import dev.vicinity.solver.Model;
import java.util.List;

/**
 * A graph to colour with the fewest colours. Edge {@code i} joins the distinct vertices {@code
 * from[i]} and {@code to[i]}, counted from 0, and may repeat.
 */
@SuppressWarnings("ArrayRecordComponent")
public record GraphInstance(int vertices, int[] from, int[] to, List<String> notes)
    implements Instance {
  public static final String ROWS = "vertices";

  @Override
  public String rows() {
    return ROWS;
  }

  @Override
  public String objectiveName(Goal goal) {
    return "colours";
  }

  @Override
  public Formulation formulate(Goal goal) {
    Model model = new Model();
    Labels colours = Labels.of(model, vertices, goal);
    Differences edges = model.someDifferent();
    for (int edge = 0; edge < from.length; edge++) {
      edges.add(colours.variables().get(from[edge]), colours.variables().get(to[edge]));
    }
    return colours.formulation(model, rows(), "colour");
  }
}
