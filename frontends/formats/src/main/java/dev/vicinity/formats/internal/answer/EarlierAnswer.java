package dev.vicinity.formats.internal.answer;

import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.TextFile;
import dev.vicinity.solver.Draft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An answer file, matched by id to the rows of a problem that may have changed since.
 *
 * @param draft empty if the file says nothing about any of the rows
 * @param notes what the user should know about how the file was taken, a line each
 */
public record EarlierAnswer(Optional<Draft> draft, List<String> notes) {
  /** Reads JSON or CSV, whichever the content shows. Every fault is an {@link InputException}. */
  public static EarlierAnswer read(Path path, Formulation problem) {
    try (TextFile file = TextFile.open(path)) {
      AnswerRows rows = new AnswerRows(problem);
      String head = file.head().stripLeading();
      if (head.startsWith("{") || head.startsWith("[")) {
        JsonAnswer.read(file, problem.decisions(), rows);
      } else {
        readCsv(file, problem.decisions().names(), rows);
      }
      return rows.answer();
    } catch (IOException e) {
      throw TextFile.unreadable(path, e);
    }
  }

  private static void readCsv(TextFile file, List<String> fields, AnswerRows rows)
      throws IOException {
    Sheet sheet = new Sheet(file, Stream.concat(Stream.of("id"), fields.stream()).toList());
    int id = sheet.column("id");
    int[] columns = fields.stream().mapToInt(sheet::column).toArray();
    String[] values = new String[columns.length];
    while (sheet.next()) {
      Arrays.setAll(values, field -> sheet.cell(columns[field]));
      rows.add(sheet.cell(id), values, sheet::error);
    }
  }
}
