package dev.vicinity.formats.internal.answer;

import dev.vicinity.formats.internal.instance.Decisions;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.TextCells;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the problem's row for an id in an answer. */
final class RowIndex {
  static final int UNKNOWN = -1;

  private final Decisions decisions;
  private @Nullable Object2IntMap<String> rowsById;
  private int expected;
  private int rows;

  RowIndex(Decisions decisions) {
    this.decisions = decisions;
  }

  /** Finds a CSV cell, which may have been marked as text. */
  int findCell(String cell, Function<String, InputException> error) {
    int row = find(cell, error);
    return row == UNKNOWN ? lookUp(TextCells.unmarked(cell)) : row;
  }

  /** Finds the id of the answer's next row. */
  int find(String id, Function<String, InputException> error) {
    if (id.isEmpty()) {
      throw error.apply("a row has no id");
    }
    if (++rows > Model.MAX_TASKS) {
      throw error.apply("past the limit of 10,000,000 rows; give an answer from solve");
    }
    return lookUp(id);
  }

  /** An answer is usually in the problem's order, and then needs no index of a million ids. */
  private int lookUp(String id) {
    if (expected < decisions.size() && decisions.id().apply(expected).equals(id)) {
      return expected++;
    }
    if (rowsById == null) {
      rowsById = new Object2IntOpenHashMap<>(decisions.size());
      for (int row = 0; row < decisions.size(); row++) {
        rowsById.put(decisions.id().apply(row), row);
      }
    }
    return rowsById.getOrDefault(id, UNKNOWN);
  }
}
