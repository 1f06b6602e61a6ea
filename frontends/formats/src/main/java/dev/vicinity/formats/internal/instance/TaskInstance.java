package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.Lags;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TableModel;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.Dialect;
import dev.vicinity.formats.internal.text.GroupedNumbers;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Spelling;
import dev.vicinity.formats.internal.text.TextColumn;
import dev.vicinity.formats.internal.write.Listing;
import dev.vicinity.solver.Model;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tasks to schedule, from any format that reads as a task table. */
public record TaskInstance(
    TaskTable table,
    Lags lags,
    List<String> readerNotes,
    TimeAxis axis,
    List<Period> calendar,
    Dialect dialect)
    implements ScheduleInstance {
  /** Takes a table with no dates and no calendar. */
  public TaskInstance(TaskTable table, Lags lags, List<String> readerNotes) {
    this(table, lags, readerNotes, TimeAxis.NUMBERS, List.of(), Dialect.PLAIN);
  }

  /** Takes a table whose reader has nothing to say. */
  public TaskInstance(TaskTable table, Lags lags) {
    this(table, lags, List.of());
  }

  /** Takes a table with no time lags. */
  public TaskInstance(TaskTable table) {
    this(table, Lags.NONE);
  }

  @Override
  public List<String> notes() {
    if (table.unused().isEmpty()) {
      return readerNotes;
    }
    String names =
        table.unused().stream()
            .map(column -> InputException.quote(column.name()))
            .collect(Collectors.joining(", "));
    String remedy =
        table.unused().stream()
            .filter(column -> table.resources().isEmpty() && looksLikeDemands(column))
            .findFirst()
            .map(
                column ->
                    "nothing has a capacity; if "
                        + InputException.quote(column.name())
                        + " holds demands, give --capacity NAME=N or add a row whose id is 'capacity'")
            .orElse("--capacity NAME=N makes one a resource");
    return Stream.concat(
            readerNotes.stream(), Stream.of("unused columns: " + names + " (" + remedy + ")"))
        .toList();
  }

  private static boolean looksLikeDemands(TextColumn column) {
    return !column.isBlank() && !column.anyCell(cell -> GroupedNumbers.parse(cell) < 0);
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
            .toList();
    String listed =
        candidates.stream().map(InputException::quote).collect(Collectors.joining(", "));
    return Optional.of(
        "no column of demands is named "
            + InputException.quote(name)
            + (candidates.isEmpty() ? "" : "; there is " + listed)
            + Spelling.suggestion(name, candidates));
  }

  @Override
  public TaskInstance withCapacity(String name, int capacity) {
    return new TaskInstance(
        table.withCapacity(name, capacity), lags, readerNotes, axis, calendar, dialect);
  }

  @Override
  public List<String> resourceNames() {
    return table.resources().stream().map(ResourceColumn::name).toList();
  }

  @Override
  public TaskInstance withCalendar(List<Period> periods) {
    return new TaskInstance(table, lags, readerNotes, axis, periods, dialect);
  }

  @Override
  public Model model(Goal goal) {
    Model model = TableModel.of(table, goal);
    lags.post(model.tasks());
    for (Period period : calendar) {
      period.post(model.resources().get(period.resource()));
    }
    return model;
  }

  @Override
  public List<Listing.Text> carried() {
    return table.unused().stream().map(text -> new Listing.Text(text.name(), text::get)).toList();
  }
}
