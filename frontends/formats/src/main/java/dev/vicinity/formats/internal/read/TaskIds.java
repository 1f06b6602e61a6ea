package dev.vicinity.formats.internal.read;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.text.Headings;
import dev.vicinity.formats.internal.text.Sheet;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a task table by id. */
final class TaskIds {
  static final int UNKNOWN = -1;

  private static final String NO_BREAK_SPACES = "\u00A0\u2007\u202F";

  private final List<String> ids;
  private final Object2IntMap<String> rows;

  /** The index to ask first, in one that matches loosely. */
  private final @Nullable TaskIds exact;

  /** Refuses an id that is there twice. */
  TaskIds(Sheet sheet, int column, List<String> ids, LongList lines) {
    this.ids = ids;
    exact = null;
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

  private TaskIds(TaskIds exact) {
    this.exact = exact;
    ids = exact.ids;
    rows = new Object2IntOpenHashMap<>(ids.size());
    rows.defaultReturnValue(UNKNOWN);
    for (int row = 0; row < ids.size(); row++) {
      rows.merge(folded(ids.get(row)), row, (one, other) -> UNKNOWN);
    }
  }

  /**
   * Returns the same rows, found in any letter case and with a no-break space for a plain one. Text
   * that would fit two ids in that way finds neither.
   */
  TaskIds loosely() {
    return new TaskIds(this);
  }

  List<String> all() {
    return ids;
  }

  boolean has(String id) {
    return row(id) != UNKNOWN;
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
    if (exact == null) {
      return rows.getInt(id);
    }
    return exact.has(id) ? exact.row(id) : rows.getInt(folded(id));
  }

  private static String folded(String id) {
    StringBuilder folded = new StringBuilder(id.length());
    id.codePoints()
        .map(c -> NO_BREAK_SPACES.indexOf(c) >= 0 ? ' ' : Headings.foldCase(c))
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }
}
