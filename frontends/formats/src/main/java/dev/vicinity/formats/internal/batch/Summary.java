package dev.vicinity.formats.internal.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.ReportJson;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A batch in a few lines.
 *
 * @param files how many there are, which is more than the rows if the batch was interrupted
 * @param kept how many answers come from an earlier run
 */
public record Summary(
    int files,
    int kept,
    List<Row> rows,
    @Nullable KnownBounds bounds,
    Place table,
    double seconds) {

  /** Writes the summary for a person. */
  public void writeText(Writer out) throws IOException {
    List<String> counts = new ArrayList<>();
    Row.STATUSES.stream()
        .filter(status -> count(status) > 0)
        .forEach(status -> counts.add(count(status) + " " + status));
    if (rows.size() < files) {
      counts.add(files - rows.size() + " not started");
    }
    out.write(
        String.format(
            Locale.ROOT,
            "%d %s in %.1f s: %s\n",
            files,
            files == 1 ? "file" : "files",
            seconds,
            String.join(", ", counts)));
    if (kept > 0) {
      out.write(kept + " kept from an earlier run\n");
    }
    double[] gaps = gaps();
    if (gaps.length > 0) {
      out.write(
          String.format(
              Locale.ROOT,
              "mean gap %.2f%% on %d with a known value: %d better, %d equal, %d worse\n",
              mean(gaps),
              gaps.length,
              signs(gaps, -1),
              signs(gaps, 0),
              signs(gaps, 1)));
    } else if (bounds != null) {
      out.write("no gaps, since no file has both an objective and a known value\n");
    }
    out.write("results: " + InputException.printable(table.shown()) + "\n");
  }

  /** Writes the summary as one line of JSON. */
  public void writeJson(Writer out) throws IOException {
    JsonGenerator json = ReportJson.FACTORY.createGenerator(out);
    json.writeStartObject();
    json.writeNumberField("files", files);
    json.writeNumberField("kept", kept);
    for (String status : Row.STATUSES) {
      json.writeNumberField(status, count(status));
    }
    double[] gaps = gaps();
    json.writeFieldName("meanGap");
    if (gaps.length == 0) {
      json.writeNull();
    } else {
      json.writeNumber(mean(gaps));
    }
    json.writeNumberField("seconds", seconds);
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  /** Returns a line for each row that cannot be right if the known values are. */
  public List<String> contradictions() {
    KnownBounds known = bounds;
    return known == null
        ? List.of()
        : rows.stream()
            .flatMap(
                row ->
                    known.of(row).contradiction(row).map(text -> row.file() + ": " + text).stream())
            .toList();
  }

  private long count(String status) {
    return rows.stream().filter(row -> row.status().equals(status)).count();
  }

  private double[] gaps() {
    KnownBounds known = bounds;
    return known == null
        ? new double[0]
        : rows.stream().flatMapToDouble(row -> known.of(row).gap(row).stream()).toArray();
  }

  private static double mean(double[] gaps) {
    return Arrays.stream(gaps).average().orElseThrow();
  }

  private static long signs(double[] gaps, int sign) {
    return Arrays.stream(gaps).filter(gap -> (int) Math.signum(gap) == sign).count();
  }
}
