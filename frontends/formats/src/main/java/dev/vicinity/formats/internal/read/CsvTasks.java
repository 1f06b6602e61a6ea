package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.Synonyms;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.DateOrder;
import dev.vicinity.formats.internal.text.DateText;
import dev.vicinity.formats.internal.text.GroupedNumbers;
import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.TextColumn;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.formats.internal.text.Unit;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code csv}, the task table. The capacity row may come last and a predecessor may come
 * after its task, so those columns wait as text until every row is in.
 */
final class CsvTasks {

  private static final String TOO_MANY = "past the limit of 10,000,000 tasks; split the problem";

  private final TextFile file;
  private final @Nullable Unit unit;
  private final Sheet sheet;
  private final long headerLine;
  private final List<String> notes = new ArrayList<>();
  private final TaskHeader header;
  private final int id;
  private final int duration;
  private final int release;
  private final int deadline;
  private final int predecessors;

  /** By column. Those of the id and the duration stay empty. */
  private final List<TextColumn> texts;

  private final int[] textColumns;
  private final int[] capacities;
  private long capacityLine;

  /** By column, what the capacity row has in words. It is a fault only above demands. */
  private final Map<Integer, String> remarks = new HashMap<>();

  private final List<String> ids = new ArrayList<>();
  private final LongList lines = new LongArrayList();
  private final IntList durations = new IntArrayList();

  CsvTasks(TextFile file, @Nullable Unit unit) throws IOException {
    this.unit = unit;
    this.file = file;
    sheet = TaskHeader.find(file);
    header = new TaskHeader(sheet, unit, notes);
    headerLine = sheet.line();
    id = header.required("id");
    duration = header.duration();
    release = sheet.column("release");
    deadline = sheet.column("deadline");
    predecessors = sheet.column("predecessors");
    texts = sheet.headings().stream().map(TextColumn::new).toList();
    textColumns =
        IntStream.range(0, texts.size())
            .filter(column -> column != id && column != duration)
            .toArray();
    capacities = new int[texts.size()];
    Arrays.fill(capacities, ResourceColumn.NO_CAPACITY);
  }

  static boolean recognises(TextFile file) {
    return Sheet.hasHeader(file, TaskHeader.REQUIRED, Synonyms::matchWithUnit);
  }

  TaskInstance read(Collection<String> resourceNames) throws IOException {
    boolean dittoed = false;
    while (sheet.next()) {
      if (!dittoed && sheet.isDittoed()) {
        dittoed = true;
        notes.add(
            "a lone \" on line "
                + sheet.line()
                + " makes one cell of all up to the next; if these are ditto marks, tasks are missing, so write the text out");
      }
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
    TotalRows.check(sheet, ids, durations, lines).ifPresent(notes::add);
    return instance(resourceNames);
  }

  /** Refuses a table with too many tasks, keeping none of them. */
  void countTasks() throws IOException {
    int tasks = 0;
    while (sheet.next()) {
      if (!sheet.cell(id).equalsIgnoreCase("capacity") && ++tasks > Model.MAX_TASKS) {
        throw sheet.error(TOO_MANY);
      }
    }
  }

  private TaskInstance instance(Collection<String> resourceNames) {
    TaskIds index = new TaskIds(sheet, id, ids, lines);
    List<ResourceColumn> resources = new ArrayList<>();
    IntList spare = new IntArrayList();
    for (int column : textColumns) {
      TextColumn text = texts.get(column);
      if (!isOther(column)) {
        continue;
      }
      String remark = remarks.get(column);
      if (remark != null && text.anyCell(CsvTasks::isNumber)) {
        throw sheet.error(capacityLine, column, GroupedNumbers.fault(remark));
      }
      if (capacities[column] != ResourceColumn.NO_CAPACITY
          || resourceNames.stream().anyMatch(name -> Headings.match(name, text.name()))) {
        resources.add(resource(sheet.column(text.name())));
      } else if (!text.name().isEmpty() || !text.isBlank()) {
        spare.add(column);
      }
    }
    TaskWindows windows = windows(spare);
    int[] lengths = durations.toIntArray();
    int waits =
        predecessors == Sheet.ABSENT
            ? header.claim("predecessors", spare, texts, index::isMentionedIn)
            : predecessors;
    PredecessorColumn links = new PredecessorColumn(sheet, waits, lines, lengths);
    if (waits != Sheet.ABSENT) {
      links.read(texts.get(waits), index, unit);
      links.note().ifPresent(notes::add);
    }
    if (file.isWindows1252()) {
      notes.add("not UTF-8, so read as Windows-1252; if names look wrong, save it as CSV UTF-8");
    }
    TaskTable table =
        new TaskTable(
            ids.toArray(new String[0]),
            lengths,
            windows.releases(),
            windows.deadlines(),
            links.precedences(),
            List.copyOf(resources),
            spare.intStream().mapToObj(texts::get).toList());
    return new TaskInstance(
        table, links.lags(), List.copyOf(notes), windows.axis(), List.of(), sheet.dialect());
  }

  private ResourceColumn resource(int column) {
    TextColumn text = texts.get(column);
    int[] rows = new int[text.filled()];
    int[] demands = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = text.filledRow(i);
      demands[i] = parse(text.filledCell(i), column, lines.getLong(rows[i]));
    }
    return ResourceColumn.of(text.name(), capacities[column], ids.size(), rows, demands);
  }

  private TaskWindows windows(IntList spare) {
    int first =
        release == Sheet.ABSENT ? header.claim("release", spare, texts, this::isTime) : release;
    int last =
        deadline == Sheet.ABSENT ? header.claim("deadline", spare, texts, this::isTime) : deadline;
    DateOrder order = new DateOrder();
    long work = durations.intStream().asLongStream().sum();
    return TaskWindows.read(cells(first, order), cells(last, order), unit, work, notes);
  }

  private TimeCells cells(int column, DateOrder order) {
    return new TimeCells(sheet, column, texts.get(Math.max(column, 0)), lines, order);
  }

  private boolean isTime(String cell) {
    return isNumber(cell) || (unit != null && DateText.resembles(cell));
  }

  private static boolean isNumber(String cell) {
    return cell.matches("[-+]?\\d[\\d.,'\\h]*([eE]\\+?\\d+)?") && !WholeNumbers.isDate(cell);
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
      throw sheet.error(TOO_MANY);
    }
    ids.add(name);
    lines.add(sheet.line());
    durations.add(number(duration));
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
      if (sheet.cell(column).chars().anyMatch(Character::isDigit)) {
        capacities[column] = number(column);
      } else {
        remarks.put(column, sheet.cell(column));
      }
    }
  }

  private int number(int column) {
    return parse(sheet.cell(column), column, sheet.line());
  }

  private int parse(String cell, int column, long line) {
    String number = column == duration && unit != null ? Unit.strip(cell, unit) : cell;
    int value = GroupedNumbers.parse(number);
    if (value >= 0) {
      return value;
    }
    Optional<String> wrongUnit = column == duration ? Unit.fault(cell, unit) : Optional.empty();
    throw sheet.error(line, column, wrongUnit.orElse(GroupedNumbers.fault(number)));
  }
}
