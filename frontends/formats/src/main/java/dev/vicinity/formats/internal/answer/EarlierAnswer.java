package dev.vicinity.formats.internal.answer;

import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.solver.Draft;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An answer file, matched by id to the rows of a problem that may have changed since.
 *
 * @param draft empty if the file says nothing about any of the rows
 * @param notes what the user should know about how the file was taken, a line each
 */
public record EarlierAnswer(Optional<Draft> draft, List<String> notes) {
  /** Reads JSON or CSV, whichever the content shows. Every fault is an {@link InputException}. */
  public static EarlierAnswer read(Path path, Formulation problem) {
    AnswerRows rows = new AnswerRows(problem);
    AnswerFile.read(path, problem.decisions(), rows);
    return rows.answer();
  }
}
