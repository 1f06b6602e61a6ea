package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.Headings;
import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.table.TextColumn;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.WholeNumbers;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads {@code csv}, the task table. The capacity row may come last and a predecessor may come
 * after its task, so those columns wait as text until every row is in.
 */
final class CsvTasks {
  private static final List<String> REQUIRED = List.of("id", "duration");

  private final Sheet sheet;
  private final int id;
  private final int duration;
  private final int release;
  private final int deadline;
  private final int predecessors;

  /** By column. Those of the id, the duration and the window stay empty. */
  private final List<TextColumn> texts;

  private final int[] textColumns;
  private final int[] capacities;
  private long capacityLine;

  private final List<String> ids = new ArrayList<>();
  private final LongList lines = new LongArrayList();
  private final IntList durations = new IntArrayList();
  private final IntList releases = new IntArrayList();
  private final IntList deadlines = new IntArrayList();

  CsvTasks(TextFile file) throws IOException {
    sheet = new Sheet(file, REQUIRED);
    id = sheet.column("id");
    duration = sheet.column("duration");
    release = sheet.column("release");
    deadline = sheet.column("deadline");
    predecessors = sheet.column("predecessors");
    texts = sheet.headings().stream().map(TextColumn::new).toList();
    textColumns =
        IntStream.range(0, texts.size())
            .filter(column -> column == predecessors || isOther(column))
            .toArray();
    capacities = new int[texts.size()];
    Arrays.fill(capacities, ResourceColumn.NO_CAPACITY);
  }

  static boolean recognises(TextFile file) {
    return Sheet.hasHeader(file, REQUIRED);
  }

  TaskTable read(Collection<String> resourceNames) throws IOException {
    long headerLine = sheet.line();
    while (sheet.next()) {
      String name = sheet.cell(id);
      if (name.equalsIgnoreCase("capacity")) {
        readCapacities();
      } else {
        readTask(name);
      }
    }
    if (ids.isEmpty()) {
      throw sheet.error(headerLine, "there are no tasks below the header");
    }
    refuseTotals();
    TaskIds index = new TaskIds(sheet, ids, lines);
    Precedences precedences =
        predecessors == Sheet.ABSENT
            ? Precedences.none(ids.size())
            : index.precedences(texts.get(predecessors));
    List<ResourceColumn> resources = new ArrayList<>();
    List<TextColumn> unused = new ArrayList<>();
    for (int column : textColumns) {
      TextColumn text = texts.get(column);
      if (column == predecessors) {
        continue;
      }
      if (capacities[column] != ResourceColumn.NO_CAPACITY
          || resourceNames.stream().anyMatch(name -> Headings.match(name, text.name()))) {
        resources.add(resource(sheet.column(text.name())));
      } else if (!text.name().isEmpty() || !text.isBlank()) {
        unused.add(text);
      }
    }
    return new TaskTable(
        ids.toArray(new String[0]),
        durations.toIntArray(),
        releases.toIntArray(),
        deadlines.toIntArray(),
        precedences,
        List.copyOf(resources),
        List.copyOf(unused));
  }

  private boolean isOther(int column) {
    return !IntList.of(id, duration, release, deadline, predecessors).contains(column);
  }

  private void readTask(String name) {
    if (name.isEmpty() || sheet.cell(duration).isEmpty()) {
      throw sheet.error(
          name.isEmpty() ? "the id is empty" : "task " + quote(name) + " has no duration");
    }
    if (ids.size() == Model.MAX_TASKS) {
      throw sheet.error("past the limit of 10,000,000 tasks; split the problem");
    }
    ids.add(name);
    lines.add(sheet.line());
    durations.add(number(duration, 0, 0));
    releases.add(number(release, -Model.MAX_VALUE, 0));
    deadlines.add(number(deadline, -Model.MAX_VALUE, TaskTable.NO_DEADLINE));
    for (int column : textColumns) {
      sheet.copy(column, texts.get(column));
    }
  }

  private void readCapacities() {
    if (capacityLine != 0) {
      throw sheet.error("a second capacity row; the first is on line " + capacityLine);
    }
    capacityLine = sheet.line();
    for (int column = 0; column < texts.size(); column++) {
      String heading = texts.get(column).name();
      if (column == id || sheet.cell(column).isEmpty()) {
        continue;
      }
      if (!isOther(column) || heading.isEmpty()) {
        throw sheet.error(
            "the capacity row has a value under "
                + quote(heading)
                + ", which cannot be a resource; if this row is a task, give it another id");
      }
      capacities[column] = number(column, 0, 0);
    }
  }

  /** A spreadsheet's row of sums would otherwise be scheduled as one long task. */
  private void refuseTotals() {
    int last = ids.size() - 1;
    if (List.of("total", "totals", "grand total", "sum").stream()
            .anyMatch(ids.get(last)::equalsIgnoreCase)
        && durations.intStream().asLongStream().sum() == 2L * durations.getInt(last)) {
      throw sheet.error(
          lines.getLong(last), "this looks like a row of totals; remove it, or change its id");
    }
  }

  private ResourceColumn resource(int column) {
    TextColumn text = texts.get(column);
    int[] demands = new int[ids.size()];
    for (int task = 0; task < demands.length; task++) {
      demands[task] =
          text.isEmpty(task) ? 0 : parse(text.get(task), column, 0, lines.getLong(task));
    }
    return new ResourceColumn(text.name(), capacities[column], demands);
  }

  private int number(int column, int least, int ifEmpty) {
    String cell = sheet.cell(column);
    return cell.isEmpty() ? ifEmpty : parse(cell, column, least, sheet.line());
  }

  private int parse(String cell, int column, int least, long line) {
    int value = WholeNumbers.parse(cell);
    if (value < least) {
      throw sheet.error(
          line, "column " + quote(texts.get(column).name()) + ": " + WholeNumbers.fault(cell));
    }
    return value;
  }
}
