package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.table.Precedences;
import dev.vicinity.formats.internal.table.TextColumn;
import dev.vicinity.formats.internal.text.Sheet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.List;

/** The rows of a task table by id. */
final class TaskIds {
  private static final int UNKNOWN = -1;

  private final Sheet sheet;
  private final LongList lines;
  private final Object2IntMap<String> rows;

  /** Refuses an id that is there twice. */
  TaskIds(Sheet sheet, List<String> ids, LongList lines) {
    this.sheet = sheet;
    this.lines = lines;
    rows = new Object2IntOpenHashMap<>(ids.size());
    rows.defaultReturnValue(UNKNOWN);
    for (int row = 0; row < ids.size(); row++) {
      int earlier = rows.put(ids.get(row), row);
      if (earlier != UNKNOWN) {
        throw sheet.error(
            lines.getLong(row),
            "the id " + quote(ids.get(row)) + " is already on line " + lines.getLong(earlier));
      }
    }
  }

  /** Resolves a column of ids that semicolons separate. */
  Precedences precedences(TextColumn column) {
    Precedences.Builder precedences = new Precedences.Builder();
    for (int row = 0; row < rows.size(); row++) {
      String cell = column.get(row);
      if (cell.indexOf(';') >= 0 && rows.containsKey(cell)) {
        throw sheet.error(
            lines.getLong(row),
            "predecessors " + quote(cell) + " could be one id or a list; take ';' out of the id");
      }
      for (String part : cell.split(";", -1)) {
        if (!part.isBlank()) {
          precedences.add(predecessor(part.strip(), row), row);
        }
      }
    }
    return precedences.build(rows.size());
  }

  private int predecessor(String id, int row) {
    int found = rows.getInt(id);
    if (found == UNKNOWN) {
      String hint = id.contains(",") || id.contains(" ") ? "; separate ids with semicolons" : "";
      throw sheet.error(lines.getLong(row), "unknown predecessor " + quote(id) + hint);
    }
    return found;
  }
}
