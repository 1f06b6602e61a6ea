package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.instance.Decisions.Decision;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.formats.internal.write.Listing.Field;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Task;
import dev.vicinity.solver.Windows;
import java.util.List;
import java.util.Optional;

/** An instance whose answer is a schedule. Its rows are its model's tasks, and ids their names. */
public sealed interface ScheduleInstance extends Instance permits TaskInstance, ShopInstance {
  String ROWS = "tasks";

  /** Says what is wrong if no resource has a name. */
  Optional<String> lacksResource(String name);

  /** Returns the same instance with the capacity of one of its resources set. */
  ScheduleInstance withCapacity(String name, int capacity);

  /** Returns the names of the resources that a calendar can bear on. */
  List<String> resourceNames();

  /**
   * Returns the same instance with a calendar. The periods number resources as {@link
   * #resourceNames} does, come by resource and then by time, and do not overlap.
   */
  ScheduleInstance withCalendar(List<Period> periods);

  /** Builds the model. A goal may only name a resource that the instance has. */
  Model model(Goal goal);

  /** Returns the columns that a CSV answer has after the times. */
  List<Listing.Text> carried();

  /** Returns what the times stand for. */
  default TimeAxis axis() {
    return TimeAxis.NUMBERS;
  }

  /** Returns the changes of capacity. Those of one resource do not overlap, and come in order. */
  default List<Period> calendar() {
    return List.of();
  }

  @Override
  default String rows() {
    return ROWS;
  }

  @Override
  default String objectiveName(Goal goal) {
    return goal instanceof Goal.Peak peak ? "peak " + peak.resource() : "makespan";
  }

  @Override
  default long objectiveOffset(Goal goal) {
    return goal instanceof Goal.Makespan ? axis().offset() : 0;
  }

  @Override
  default Formulation formulate(Goal goal) {
    Model model = model(goal);
    List<Task> tasks = model.tasks();
    Decision start = new Decision("start", (draft, row, time) -> draft.start(tasks.get(row), time));
    return new Formulation(
        model,
        result ->
            listing(
                result.hasSolution() ? tasks : List.of(),
                new Field("start", row -> result.start(tasks.get(row)), axis()),
                new Field("end", row -> result.end(tasks.get(row)), axis())),
        new Decisions(
            rows(),
            tasks.size(),
            row -> tasks.get(row).name(),
            List.of(start),
            Optional.empty(),
            axis()),
        objectiveOffset(goal));
  }

  /** Lists the windows that propagation left in this instance's model. */
  default Listing windows(Model model, Windows windows) {
    List<Task> tasks = model.tasks();
    return listing(
        windows.isConsistent() ? tasks : List.of(),
        new Field("earliestStart", row -> windows.earliestStart(tasks.get(row)), axis()),
        new Field("latestStart", row -> windows.latestStart(tasks.get(row)), axis()));
  }

  private Listing listing(List<Task> tasks, Field... fields) {
    return new Listing(
        rows(),
        tasks.size(),
        row -> tasks.get(row).name(),
        List.of(fields),
        Optional.empty(),
        carried());
  }
}
