package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.Headings;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.Synonyms;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.table.TextColumn;
import dev.vicinity.formats.internal.text.GroupedNumbers;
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
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Reads {@code csv}, the task table. The capacity row may come last and a predecessor may come
 * after its task, so those columns wait as text until every row is in.
 */
final class CsvTasks {
  private static final List<String> REQUIRED = List.of("id", "duration");

  private final TextFile file;
  private final Sheet sheet;
  private final long headerLine;
  private final List<String> notes = new ArrayList<>();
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
    this.file = file;
    boolean exact = Sheet.hasHeader(file, REQUIRED, Headings::match);
    sheet = new Sheet(file, REQUIRED, exact ? Headings::match : Synonyms::match);
    headerLine = sheet.line();
    id = required("id");
    duration = required("duration");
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
    return Sheet.hasHeader(file, REQUIRED, Synonyms::match);
  }

  TaskInstance read(Collection<String> resourceNames) throws IOException {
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
    return instance(resourceNames);
  }

  private TaskInstance instance(Collection<String> resourceNames) {
    TaskIds index = new TaskIds(sheet, id, ids, lines);
    List<ResourceColumn> resources = new ArrayList<>();
    IntList spare = new IntArrayList();
    for (int column : textColumns) {
      TextColumn text = texts.get(column);
      if (column == predecessors) {
        continue;
      }
      if (capacities[column] != ResourceColumn.NO_CAPACITY
          || resourceNames.stream().anyMatch(name -> Headings.match(name, text.name()))) {
        int[] demands = numbers(sheet.column(text.name()), 0, 0);
        resources.add(new ResourceColumn(text.name(), capacities[column], demands));
      } else if (!text.name().isEmpty() || !text.isBlank()) {
        spare.add(column);
      }
    }
    int[] starts = times("release", spare, releases, 0);
    int[] ends = times("deadline", spare, deadlines, TaskTable.NO_DEADLINE);
    int[] lengths = durations.toIntArray();
    int waits =
        predecessors == Sheet.ABSENT
            ? claim("predecessors", spare, index::isMentionedIn)
            : predecessors;
    PredecessorColumn links = new PredecessorColumn(sheet, waits, lines, lengths);
    if (waits != Sheet.ABSENT) {
      links.read(texts.get(waits), index);
    }
    if (file.isWindows1252()) {
      notes.add("not UTF-8, so read as Windows-1252; if names look wrong, save it as CSV UTF-8");
    }
    TaskTable table =
        new TaskTable(
            ids.toArray(new String[0]),
            lengths,
            starts,
            ends,
            links.precedences(),
            List.copyOf(resources),
            spare.intStream().mapToObj(texts::get).toList());
    return new TaskInstance(table, links.lags(), List.copyOf(notes));
  }

  private int required(String name) {
    int exact = sheet.column(name);
    return exact == Sheet.ABSENT
        ? only(name, synonyms(name, IntStream.range(0, sheet.headings().size())))
        : exact;
  }

  private int[] synonyms(String name, IntStream columns) {
    return columns.filter(column -> Synonyms.match(sheet.headings().get(column), name)).toArray();
  }

  private int only(String name, int[] columns) {
    if (columns.length > 1) {
      throw sheet.error(
          headerLine,
          "both "
              + quote(sheet.headings().get(columns[0]))
              + " and "
              + quote(sheet.headings().get(columns[1]))
              + " could be the column "
              + quote(name)
              + "; give that name to the right one");
    }
    return columns.length == 0 ? Sheet.ABSENT : columns[0];
  }

  private int[] times(String name, IntList spare, IntList read, int ifEmpty) {
    int column =
        sheet.column(name) == Sheet.ABSENT
            ? claim(
                name,
                spare,
                cell ->
                    cell.matches("[-+]?\\d[\\d.,'\\h]*([eE]\\+?\\d+)?")
                        && !WholeNumbers.isDate(cell))
            : Sheet.ABSENT;
    return column == Sheet.ABSENT ? read.toIntArray() : numbers(column, -Model.MAX_VALUE, ifEmpty);
  }

  /**
   * Takes the spare column that has a usual name for an optional one. Under a header with the exact
   * names, one in which no cell {@code fits} is the user's own remarks, and stays spare.
   */
  private int claim(String name, IntList spare, Predicate<String> fits) {
    boolean exact = REQUIRED.stream().allMatch(each -> sheet.column(each) != Sheet.ABSENT);
    IntList meant = new IntArrayList();
    for (int column : synonyms(name, spare.intStream())) {
      TextColumn text = texts.get(column);
      if (!exact || IntStream.range(0, ids.size()).mapToObj(text::get).anyMatch(fits)) {
        meant.add(column);
      } else if (!text.isBlank()) {
        notes.add(
            "column "
                + quote(text.name())
                + " is not read as "
                + quote(name)
                + ", since no cell in it fits; name it so to see why");
      }
    }
    int column = only(name, meant.toIntArray());
    if (column != Sheet.ABSENT) {
      spare.rem(column);
      notes.add("column " + quote(texts.get(column).name()) + " is read as " + quote(name));
    }
    return column;
  }

  private boolean isOther(int column) {
    return !IntList.of(id, duration, release, deadline, predecessors).contains(column);
  }

  private void readTask(String name) {
    if (name.isEmpty() || sheet.cell(duration).isEmpty()) {
      throw sheet.error(
          sheet.line(),
          name.isEmpty() ? id : duration,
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

  private int[] numbers(int column, int least, int ifEmpty) {
    TextColumn text = texts.get(column);
    int[] values = new int[ids.size()];
    for (int task = 0; task < values.length; task++) {
      values[task] =
          text.isEmpty(task) ? ifEmpty : parse(text.get(task), column, least, lines.getLong(task));
    }
    return values;
  }

  private int number(int column, int least, int ifEmpty) {
    String cell = sheet.cell(column);
    return cell.isEmpty() ? ifEmpty : parse(cell, column, least, sheet.line());
  }

  private int parse(String cell, int column, int least, long line) {
    int value = GroupedNumbers.parse(cell);
    if (value < least) {
      throw sheet.error(line, column, GroupedNumbers.fault(cell));
    }
    return value;
  }
}
