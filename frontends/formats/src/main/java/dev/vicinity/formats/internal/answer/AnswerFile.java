package dev.vicinity.formats.internal.answer;

import dev.vicinity.formats.internal.instance.Decisions;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the rows of a JSON or CSV answer, whichever the content shows. */
final class AnswerFile {
  private AnswerFile() {}

  /** Every fault is an {@link InputException}. */
  static void read(Path path, Decisions decisions, RowSink rows) {
    if (decisions.axis().isDated()) {
      DatedRows dated = new DatedRows(rows, decisions.axis());
      readText(path, decisions, dated);
      dated.finish();
    } else {
      readText(path, decisions, rows);
    }
  }

  private static void readText(Path path, Decisions decisions, RowSink rows) {
    try (TextFile file = TextFile.open(path)) {
      String head = file.head().stripLeading();
      if (head.startsWith("{") || head.startsWith("[")) {
        JsonAnswer.read(file, decisions, rows);
      } else {
        readCsv(file, decisions, rows);
      }
    } catch (IOException e) {
      throw TextFile.unreadable(path.toString(), e);
    }
  }

  private static void readCsv(TextFile file, Decisions decisions, RowSink rows) throws IOException {
    List<String> fields = decisions.names();
    Sheet sheet = new Sheet(file, Stream.concat(Stream.of("id"), fields.stream()).toList());
    RowIndex index = new RowIndex(decisions);
    int idColumn = sheet.column("id");
    int end = rows.wantsClaims() ? sheet.column("end") : Sheet.ABSENT;
    int[] columns = fields.stream().mapToInt(sheet::column).toArray();
    String[] values = new String[columns.length];
    while (sheet.next()) {
      Arrays.setAll(values, field -> sheet.cell(columns[field]));
      String id = sheet.cell(idColumn);
      long line = sheet.line();
      Function<String, InputException> error = cause -> sheet.error(line, cause);
      rows.add(index.findCell(id, error), id, values, sheet.cell(end), error);
    }
  }
}
