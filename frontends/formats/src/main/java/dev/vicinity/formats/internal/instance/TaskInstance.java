package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Lags;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TableModel;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.table.TextColumn;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.solver.Model;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tasks to schedule, from any format that reads as a task table. */
public record TaskInstance(TaskTable table, Lags lags) implements ScheduleInstance {
  /** Takes a table with no time lags. */
  public TaskInstance(TaskTable table) {
    this(table, Lags.NONE);
  }

  @Override
  public List<String> notes() {
    if (table.unused().isEmpty()) {
      return List.of();
    }
    String names =
        table.unused().stream()
            .map(column -> InputException.quote(column.name()))
            .collect(Collectors.joining(", "));
    return List.of("unused columns: " + names + " (--capacity NAME=N makes one a resource)");
  }

  @Override
  public Optional<String> lacksResource(String name) {
    if (table.resource(name).isPresent()) {
      return Optional.empty();
    }
    List<String> candidates =
        Stream.concat(
                table.resources().stream().map(ResourceColumn::name),
                table.unused().stream().map(TextColumn::name))
            .map(InputException::quote)
            .toList();
    return Optional.of(
        "no column of demands is named "
            + InputException.quote(name)
            + (candidates.isEmpty() ? "" : "; there is " + String.join(", ", candidates)));
  }

  @Override
  public TaskInstance withCapacity(String name, int capacity) {
    return new TaskInstance(table.withCapacity(name, capacity), lags);
  }

  @Override
  public Model model(Goal goal) {
    Model model = TableModel.of(table, goal);
    lags.post(model.tasks());
    return model;
  }

  @Override
  public List<Listing.Text> carried() {
    return table.unused().stream().map(text -> new Listing.Text(text.name(), text::get)).toList();
  }
}
