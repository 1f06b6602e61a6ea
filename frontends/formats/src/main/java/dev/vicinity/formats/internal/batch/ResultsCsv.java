package dev.vicinity.formats.internal.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Content;
import dev.vicinity.formats.internal.write.TableCsv;
import dev.vicinity.formats.internal.write.TextCells;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A batch's table of results. */
public final class ResultsCsv {
  /** The file's name in the folder of answers. */
  public static final String NAME = "results.csv";

  private static final List<String> HEADINGS =
      List.of("file", "status", "objective", "bound", "seconds", "message");

  private ResultsCsv() {}

  /** Returns whether a file is such a table, even one that a spreadsheet has saved since. */
  public static boolean isOne(Storage storage, Place file) {
    if (!file.name().equals(NAME)) {
      return false;
    }
    try (InputStream bytes = storage.open(file)) {
      String letters = new String(bytes.readNBytes(200), US_ASCII).replaceAll("[^a-z]", "");
      return letters.startsWith(String.join("", HEADINGS));
    } catch (IOException e) {
      return false;
    }
  }

  /** Returns the table. With known values, each row also has its own and the gap to them. */
  public static Content of(List<Row> rows, @Nullable KnownBounds bounds) {
    return out -> {
      CsvWriter csv = TableCsv.writer(out);
      List<String> headings = new ArrayList<>(HEADINGS);
      if (bounds != null) {
        headings.addAll(List.of("lower", "upper", "gap"));
      }
      csv.writeRecord(headings);
      for (Row row : rows) {
        csv.writeRecord(cells(row, bounds));
      }
      csv.flush();
    };
  }

  private static List<String> cells(Row row, @Nullable KnownBounds bounds) {
    List<String> cells =
        new ArrayList<>(
            List.of(
                TextCells.marked(row.file()),
                row.status(),
                Objects.toString(row.objective(), ""),
                Objects.toString(row.bound(), ""),
                row.roundedSeconds().toPlainString(),
                TextCells.marked(InputException.printable(row.message()))));
    if (bounds != null) {
      KnownBounds.Known known = bounds.of(row);
      OptionalDouble gap = known.gap(row);
      cells.add(Objects.toString(known.lower(), ""));
      cells.add(Objects.toString(known.upper(), ""));
      cells.add(gap.isPresent() ? String.format(Locale.ROOT, "%.2f", gap.getAsDouble()) : "");
    }
    return cells;
  }
}
