package dev.vicinity.formats.internal.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.ResourceColumn;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.text.Dialect;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/** Writes a task table in the form that the {@code csv} format reads. */
public final class TableCsv {
  private record Field(String heading, String capacity, IntFunction<String> cell) {}

  private TableCsv() {}

  /** Writes the columns that say something, and a capacity row if some resource has one. */
  public static void write(TaskTable table, Writer out) throws IOException {
    List<Field> fields = fields(table);
    CsvWriter csv = writer(out);
    csv.writeRecord(fields.stream().map(Field::heading).toList());
    if (table.resources().stream().anyMatch(ResourceColumn::hasCapacity)) {
      csv.writeRecord(fields.stream().map(Field::capacity).toList());
    }
    String[] cells = new String[fields.size()];
    for (int task = 0; task < table.size(); task++) {
      for (int i = 0; i < cells.length; i++) {
        cells[i] = fields.get(i).cell().apply(task);
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }

  /** Returns a writer of the plain dialect. */
  public static CsvWriter writer(Writer out) throws IOException {
    return writer(out, Dialect.PLAIN);
  }

  /** Writes a dialect's byte-order mark, if it has one, and returns a writer of its rows. */
  static CsvWriter writer(Writer out, Dialect dialect) throws IOException {
    if (dialect.marked()) {
      out.write('\uFEFF');
    }
    return CsvWriter.builder()
        .fieldSeparator(dialect.separator())
        .lineDelimiter(LineDelimiter.LF)
        .build(out);
  }

  private static List<Field> fields(TaskTable table) {
    List<Field> fields = new ArrayList<>();
    fields.add(new Field("id", "capacity", task -> table.ids()[task]));
    fields.add(new Field("duration", "", task -> Integer.toString(table.durations()[task])));
    if (Arrays.stream(table.releases()).anyMatch(release -> release != 0)) {
      fields.add(new Field("release", "", task -> Integer.toString(table.releases()[task])));
    }
    if (Arrays.stream(table.deadlines()).anyMatch(end -> end != TaskTable.NO_DEADLINE)) {
      fields.add(
          new Field("deadline", "", task -> cell(table.deadlines()[task], TaskTable.NO_DEADLINE)));
    }
    if (!table.precedences().isEmpty()) {
      fields.add(new Field("predecessors", "", task -> predecessors(table, task)));
    }
    for (ResourceColumn resource : table.resources()) {
      String capacity = cell(resource.capacity(), ResourceColumn.NO_CAPACITY);
      fields.add(new Field(resource.name(), capacity, task -> cell(resource.demand(task), 0)));
    }
    return fields;
  }

  private static String cell(int value, int meaningOfEmpty) {
    return value == meaningOfEmpty ? "" : Integer.toString(value);
  }

  private static String predecessors(TaskTable table, int task) {
    Precedences precedences = table.precedences();
    StringJoiner ids = new StringJoiner(";");
    for (int i = 0; i < precedences.count(task); i++) {
      ids.add(table.ids()[precedences.predecessor(task, i)]);
    }
    return ids.toString();
  }
}
