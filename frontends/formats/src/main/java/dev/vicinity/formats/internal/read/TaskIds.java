package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.text.Sheet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;

/** The rows of a task table by id. */
final class TaskIds {
  static final int UNKNOWN = -1;

  private final List<String> ids;
  private final Object2IntMap<String> rows;

  /** Refuses an id that is there twice. */
  TaskIds(Sheet sheet, int column, List<String> ids, LongList lines) {
    this.ids = ids;
    rows = new Object2IntOpenHashMap<>(ids.size());
    rows.defaultReturnValue(UNKNOWN);
    for (int row = 0; row < ids.size(); row++) {
      int earlier = rows.put(ids.get(row), row);
      if (earlier != UNKNOWN) {
        throw sheet.error(
            lines.getLong(row),
            column,
            "the id " + quote(ids.get(row)) + " is already on line " + lines.getLong(earlier));
      }
    }
  }

  List<String> all() {
    return ids;
  }

  boolean has(String id) {
    return rows.containsKey(id);
  }

  /** Returns whether some part of a cell is an id, with or without a type of link. */
  boolean isMentionedIn(String cell) {
    return has(cell)
        || Arrays.stream(cell.split("[;,]|(?i:[fs]{2})(?!\\p{L})"))
            .map(String::strip)
            .anyMatch(this::has)
        || Arrays.stream(cell.split("[;,.\\h]")).anyMatch(this::has);
  }

  /** Returns the row with an id, or {@link #UNKNOWN}. */
  int row(String id) {
    return rows.getInt(id);
  }
}
