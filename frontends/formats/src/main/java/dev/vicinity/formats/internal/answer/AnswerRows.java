package dev.vicinity.formats.internal.answer;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.Decisions;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.WholeNumbers;
import dev.vicinity.solver.Draft;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Collects the rows of an answer into a draft. */
final class AnswerRows {
  private static final int UNKNOWN = -1;

  private final Decisions decisions;
  private final Draft draft;
  private final BitSet seen = new BitSet();
  private @Nullable Object2IntMap<String> rowsById;
  private int expected;
  private boolean hasValue;
  private long unknownIds;
  private String firstUnknown = "";

  AnswerRows(Formulation problem) {
    decisions = problem.decisions();
    draft = new Draft(problem.model());
  }

  /**
   * Takes a row.
   *
   * @param values the text of each field, empty where the solver is left to choose
   * @param error places a fault in the file
   */
  void add(String id, String[] values, Function<String, InputException> error) {
    if (id.isEmpty()) {
      throw error.apply("a row has no id");
    }
    int row = find(id);
    if (row == UNKNOWN) {
      firstUnknown = unknownIds == 0 ? id : firstUnknown;
      unknownIds++;
      return;
    }
    if (seen.get(row)) {
      throw error.apply("the id " + quote(id) + " is there twice");
    }
    seen.set(row);
    expected = row + 1;
    for (int i = 0; i < values.length; i++) {
      if (!values[i].isEmpty()) {
        Decisions.Decision field = decisions.fields().get(i);
        int value = WholeNumbers.parse(values[i]);
        if (value == WholeNumbers.INVALID) {
          throw error.apply(
              "the " + field.name() + " of " + quote(id) + ": " + WholeNumbers.fault(values[i]));
        }
        field.entry().put(draft, row, value);
        hasValue = true;
      }
    }
  }

  EarlierAnswer answer() {
    List<String> notes = new ArrayList<>();
    if (unknownIds > 0) {
      notes.add(
          unknownIds == 1
              ? "ignored the id " + quote(firstUnknown) + ", which the problem does not have"
              : "ignored "
                  + unknownIds
                  + " ids that the problem does not have, the first "
                  + quote(firstUnknown));
    }
    if (!hasValue) {
      notes.add("it places none of the problem's " + decisions.rows() + "; starting afresh");
    }
    return new EarlierAnswer(hasValue ? Optional.of(draft) : Optional.empty(), List.copyOf(notes));
  }

  /** An answer is usually in the problem's order, and then needs no index of a million ids. */
  private int find(String id) {
    if (expected < decisions.size() && decisions.id().apply(expected).equals(id)) {
      return expected;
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
