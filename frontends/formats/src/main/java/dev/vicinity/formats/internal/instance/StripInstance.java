package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.instance.Decisions.Decision;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Listing.Field;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.solver.Boxes;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Status;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rectangles to place, unturned, in the least height of a strip of the given width. */
@SuppressWarnings("ArrayRecordComponent")
public record StripInstance(List<String> ids, int[] widths, int[] heights, int width)
    implements Instance {
  public static final String ROWS = "boxes";

  private static final Optional<String> ORIGIN = Optional.of("origin");

  @Override
  public String rows() {
    return ROWS;
  }

  @Override
  public String objectiveName(Goal goal) {
    return "height";
  }

  @Override
  public Optional<Reason> misfits() {
    return Misfits.among(
        widths,
        width,
        ids::get,
        row -> "box " + ids.get(row) + " is " + widths[row] + " wide, but the strip is " + width);
  }

  @Override
  public Formulation formulate(Goal goal) {
    Model model = new Model();
    Boxes boxes = model.diffn(2);
    List<IntVar> xs = new ArrayList<>(ids.size());
    List<IntVar> ys = new ArrayList<>(ids.size());
    for (int row = 0; row < ids.size(); row++) {
      xs.add(model.intVar(ids.get(row), 0, width - widths[row]));
      ys.add(model.intVar(ids.get(row), 0, Model.MAX_VALUE - heights[row]));
      boxes.add(List.of(xs.get(row), ys.get(row)), widths[row], heights[row]);
    }
    if (!goal.equals(Goal.NONE)) {
      model.minimizeMaximum(ys, heights);
    }
    List<Decision> origin = List.of(Decision.of("x", xs), Decision.of("y", ys));
    return new Formulation(
        model,
        result -> listing(xs, ys, result),
        new Decisions(rows(), ids.size(), ids::get, origin, ORIGIN));
  }

  private Listing listing(List<IntVar> xs, List<IntVar> ys, Result result) {
    // The boxes could always be stacked, so only the limit on values can refute the model.
    if (result.status() == Status.INFEASIBLE) {
      throw new InputException(
          "the strip", "its height is past the limit of 2,147,483,646; use a coarser unit");
    }
    return new Listing(
        rows(),
        result.hasSolution() ? ids.size() : 0,
        ids::get,
        List.of(
            new Field("x", row -> result.value(xs.get(row))),
            new Field("y", row -> result.value(ys.get(row)))),
        ORIGIN,
        List.of());
  }
}
