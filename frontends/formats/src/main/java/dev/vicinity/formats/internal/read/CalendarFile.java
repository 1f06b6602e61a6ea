package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Period;
import dev.vicinity.formats.internal.table.Periods;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.DateOrder;
import dev.vicinity.formats.internal.text.GroupedNumbers;
import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.Spelling;
import dev.vicinity.formats.internal.text.TextColumn;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a calendar: rows of {@code resource,from,to,capacity}. */
public final class CalendarFile {
  private static final int EVERY = -1;
  private static final int IDLE = -2;

  private final Sheet sheet;
  private final ScheduleInstance instance;
  private final List<String> names;
  private final int resource;
  private final int from;
  private final int to;
  private final int capacity;
  private final Map<String, Integer> positions = new HashMap<>();
  private final Map<String, Integer> known = new HashMap<>();
  private final LongList lines = new LongArrayList();
  private final IntList resources = new IntArrayList();
  private final IntList capacities = new IntArrayList();
  private final TextColumn froms = new TextColumn("from");
  private final TextColumn tos = new TextColumn("to");

  private CalendarFile(TextFile file, ScheduleInstance instance) throws IOException {
    this.instance = instance;
    names = instance.resourceNames();
    for (int position = 0; position < names.size(); position++) {
      positions.put(Headings.key(names.get(position)), position);
    }
    sheet = new Sheet(file, List.of("resource", "from", "to", "capacity"));
    resource = sheet.column("resource");
    from = sheet.column("from");
    to = sheet.column("to");
    capacity = sheet.column("capacity");
  }

  /**
   * Returns an instance with a file's calendar. Every fault is an {@link InputException}.
   *
   * @param notes takes what the user should know about the reading
   */
  public static ScheduleInstance apply(
      Source source, ScheduleInstance instance, Consumer<String> notes) {
    try (TextFile file = TextFile.open(source)) {
      return instance.withCalendar(new CalendarFile(file, instance).read(notes));
    } catch (IOException e) {
      throw TextFile.unreadable(source.name(), e);
    }
  }

  private List<Period> read(Consumer<String> notes) throws IOException {
    while (sheet.next()) {
      if (lines.size() == Model.MAX_TASKS) {
        throw sheet.error("past the limit of 10,000,000 rows; split the problem");
      }
      lines.add(sheet.line());
      resources.add(known.computeIfAbsent(sheet.cell(resource), this::find).intValue());
      capacities.add(amount(sheet.cell(capacity)));
      sheet.copy(from, froms);
      sheet.copy(to, tos);
    }
    DateOrder order = new DateOrder();
    TimeCells starts = new TimeCells(sheet, from, froms, lines, order);
    TimeCells ends = new TimeCells(sheet, to, tos, lines, order);
    observe(starts);
    observe(ends);
    TimeAxis axis = instance.axis();
    List<Period> periods =
        periods(starts.times(axis, -Model.MAX_VALUE), ends.times(axis, Model.MAX_VALUE));
    ends.firstBareDate().map(CalendarFile::bareEnd).ifPresent(notes);
    return periods;
  }

  /** People write "Saturday to Sunday" for a weekend, which would leave the Sunday open. */
  private static String bareEnd(String cell) {
    return "a 'to' such as "
        + quote(cell)
        + " means 00:00 on that day; to include the day itself, give the next";
  }

  private void observe(TimeCells cells) {
    if (instance.axis().isDated()) {
      cells.observe("the tasks have dates");
      return;
    }
    cells.readNumbers(
        ", but the tasks have none; give --unit and at least one task a date in a"
            + " column 'release', or write numbers here");
  }

  private List<Period> periods(int[] starts, int[] ends) {
    List<Period> everywhere = new ArrayList<>();
    List<Period> periods = new ArrayList<>();
    for (int row = 0; row < starts.length; row++) {
      if (ends[row] <= starts[row]) {
        throw sheet.error(
            lines.getLong(row),
            to,
            quote(tos.get(row))
                + " is not after "
                + quote(froms.get(row))
                + "; 'to' is when the usual capacity is back, so for one day give the next");
      }
      int subject = resources.getInt(row);
      if (subject != IDLE) {
        (subject == EVERY ? everywhere : periods)
            .add(new Period(subject, starts[row], ends[row], capacities.getInt(row)));
      }
    }
    for (Period period : Periods.lowest(everywhere)) {
      for (int each = 0; each < names.size(); each++) {
        periods.add(period.of(each));
      }
    }
    return Periods.lowest(periods);
  }

  private int find(String name) {
    if (name.equals("*") && !names.isEmpty()) {
      return EVERY;
    }
    Integer found = positions.get(Headings.key(name));
    if (found == null && instance.lacksResource(name).isPresent()) {
      throw sheet.error(sheet.line(), resource, whyUnknown(name));
    }
    return found == null ? IDLE : found;
  }

  private String whyUnknown(String name) {
    if (name.isEmpty()) {
      return "the cell is empty; name a resource, or write * for all";
    }
    if (names.isEmpty()
        || instance.carried().stream().anyMatch(text -> Headings.match(text.name(), name))) {
      return quote(name)
          + " has no usual capacity to change; give --capacity NAME=N,"
          + " or add a row whose id is 'capacity' to the tasks";
    }
    String hint = Spelling.suggestion(name, names);
    return hint.isEmpty()
        ? instance.lacksResource(name).orElseThrow()
        : "no resource is named " + quote(name) + hint;
  }

  private int amount(String cell) {
    int value = GroupedNumbers.parse(cell);
    if (value < 0) {
      throw sheet.error(
          sheet.line(),
          capacity,
          cell.isEmpty()
              ? "the cell is empty; write 0 for a shutdown"
              : GroupedNumbers.fault(cell));
    }
    return value;
  }
}
