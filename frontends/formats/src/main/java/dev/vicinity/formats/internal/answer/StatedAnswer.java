package dev.vicinity.formats.internal.answer;

import static dev.vicinity.formats.internal.text.InputException.quote;

import dev.vicinity.formats.internal.instance.Decisions;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.WholeNumbers;
import dev.vicinity.solver.Draft;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/** All that an answer file states, read strictly: each row of the problem must be there once. */
public final class StatedAnswer implements RowSink {
  private final Decisions decisions;
  private final Violations violations;
  private final Draft draft;
  private final BitSet seen = new BitSet();
  private final BitSet hasEnd = new BitSet();
  private final int[] ends;
  private OptionalLong objective = OptionalLong.empty();

  private StatedAnswer(Formulation problem, Violations violations) {
    this.violations = violations;
    decisions = problem.decisions();
    draft = new Draft(problem.model());
    ends = new int[decisions.size()];
  }

  /** Reads a file, and adds its unknown, repeated, empty and missing rows to the violations. */
  public static StatedAnswer read(Path path, Formulation problem, Violations violations) {
    StatedAnswer answer = new StatedAnswer(problem, violations);
    Decisions decisions = problem.decisions();
    AnswerFile.read(path, decisions, answer);
    IntStream.range(0, decisions.size())
        .filter(row -> !answer.seen.get(row))
        .forEach(row -> violations.add(() -> quote(decisions.id().apply(row)) + " is missing"));
    return answer;
  }

  /** Returns the values. Of a repeated row, they are the first. */
  public Draft draft() {
    return draft;
  }

  /** Returns the end that a row states. */
  public OptionalLong end(int row) {
    return hasEnd.get(row) ? OptionalLong.of(ends[row]) : OptionalLong.empty();
  }

  /** Returns the objective that the file states. */
  public OptionalLong statedObjective() {
    return objective;
  }

  @Override
  public boolean wantsClaims() {
    return true;
  }

  @Override
  public void add(
      int row, String id, String[] values, String end, Function<String, InputException> error) {
    if (row == RowIndex.UNKNOWN) {
      violations.add(() -> quote(id) + " is not one of the problem's " + decisions.rows());
    } else if (seen.get(row)) {
      violations.add(() -> quote(decisions.id().apply(row)) + " is there more than once");
    } else {
      seen.set(row);
      place(row, values, error);
      if (!end.isEmpty()) {
        ends[row] = RowSink.number(end, decisions.axis(), "end", id, error);
        hasEnd.set(row);
      }
    }
  }

  @Override
  public void objective(String text, Function<String, InputException> error) {
    if (!text.isEmpty()) {
      long value = WholeNumbers.parseLong(text);
      if (value == WholeNumbers.INVALID_LONG) {
        throw error.apply("the objective: " + WholeNumbers.longFault(text));
      }
      objective = OptionalLong.of(value);
    }
  }

  private void place(int row, String[] values, Function<String, InputException> error) {
    String id = decisions.id().apply(row);
    for (int i = 0; i < values.length; i++) {
      Decisions.Decision field = decisions.fields().get(i);
      if (values[i].isEmpty()) {
        violations.add(() -> quote(id) + " has no " + field.name());
      } else {
        field
            .entry()
            .put(draft, row, RowSink.number(values[i], decisions.axis(), field.name(), id, error));
      }
    }
  }
}
