package dev.vicinity.formats.internal.answer;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.Decisions;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Draft;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Collects the rows of an answer into a draft. */
final class AnswerRows implements RowSink {
  private final Decisions decisions;
  private final Draft draft;
  private final BitSet seen = new BitSet();
  private boolean hasValue;
  private long unknownIds;
  private String firstUnknown = "";

  AnswerRows(Formulation problem) {
    decisions = problem.decisions();
    draft = new Draft(problem.model());
  }

  @Override
  public void add(
      int row, String id, String[] values, String end, Function<String, InputException> error) {
    if (row == RowIndex.UNKNOWN) {
      firstUnknown = unknownIds == 0 ? id : firstUnknown;
      unknownIds++;
      return;
    }
    if (seen.get(row)) {
      throw error.apply("the id " + quote(id) + " is there twice");
    }
    seen.set(row);
    for (int i = 0; i < values.length; i++) {
      if (!values[i].isEmpty()) {
        Decisions.Decision field = decisions.fields().get(i);
        field
            .entry()
            .put(draft, row, RowSink.number(values[i], decisions.axis(), field.name(), id, error));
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
}
