package dev.vicinity.formats.internal.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.vicinity.formats.internal.text.Dialect;
import dev.vicinity.formats.internal.text.Headings;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/** Writes a report's rows as CSV: the id, what was found, then the columns carried over. */
public final class ReportCsv {
  private ReportCsv() {}

  /** Streams the rows, and leaves {@code out} open. */
  public static void write(Report report, Dialect dialect, Writer out) throws IOException {
    Listing listing = report.listing();
    CsvWriter csv = TableCsv.writer(out, dialect);
    TextCells text = new TextCells(listing);
    csv.writeRecord(headings(listing).stream().map(TextCells::carried).toList());
    for (int row = 0; row < listing.size(); row++) {
      CsvWriter.CsvWriterRecord cells = csv.writeRecord().writeField(text.id(row));
      for (Listing.Field field : listing.fields()) {
        cells.writeField(field.text(row));
      }
      for (Listing.Text column : listing.carried()) {
        cells.writeField(TextCells.carried(column.value().apply(row)));
      }
      cells.endRecord();
    }
    csv.flush();
  }

  /** An input column called {@code start} must not pass for the answer's. */
  private static List<String> headings(Listing listing) {
    List<String> headings = new ArrayList<>(List.of("id"));
    listing.fields().forEach(field -> headings.add(field.name()));
    for (Listing.Text column : listing.carried()) {
      boolean taken =
          listing.fields().stream().anyMatch(field -> Headings.match(field.name(), column.name()));
      headings.add(taken ? column.name() + " (input)" : column.name());
    }
    return headings;
  }
}
