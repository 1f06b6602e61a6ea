package dev.vicinity.bench.internal.plot;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Sheet;
import dev.vicinity.formats.internal.text.TextFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A named line, with its points in order of x. */
record Series(String name, List<Point> points) {
  record Point(double x, double y) {}

  private static final Pattern PROJECTED = Pattern.compile("(?i)projected\\)?$");
  private static final Pattern KIND = Pattern.compile("(?i)[ ,:(-]*(projected|measured)\\)?$");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  /** Within this and its inverse, no arithmetic on an axis overflows or vanishes. */
  private static final double LARGEST = 1e100;

  Series {
    points = points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
  }

  /** Reads {@code series,x,y} rows. The series come in the order of their first rows. */
  static List<Series> read(Path csv, boolean logX, boolean logY) {
    Map<String, List<Point>> points = new LinkedHashMap<>();
    try (TextFile file = TextFile.open(csv)) {
      Sheet sheet = new Sheet(file, List.of("series", "x", "y"));
      while (sheet.next()) {
        String name = sheet.cell(sheet.column("series"));
        if (name.isEmpty()) {
          throw sheet.error("the series has no name");
        }
        points
            .computeIfAbsent(name, unused -> new ArrayList<>())
            .add(new Point(number(sheet, "x", logX), number(sheet, "y", logY)));
      }
    } catch (IOException failure) {
      throw TextFile.unreadable(csv.toString(), failure);
    }
    if (points.isEmpty()) {
      throw new InputException(csv.toString(), "there are no points");
    }
    return points.entrySet().stream()
        .map(each -> new Series(each.getKey(), each.getValue()))
        .toList();
  }

  boolean isProjected() {
    return PROJECTED.matcher(name).find();
  }

  /** The name without a last "projected" or "measured": what the two have in common. */
  String subject() {
    return KIND.matcher(name).replaceFirst("");
  }

  private static double number(Sheet sheet, String column, boolean log) {
    String cell = sheet.cell(sheet.column(column));
    String quoted = InputException.quote(cell);
    if (!NUMBER.matcher(cell).matches()) {
      throw sheet.error(column + " must be a number, not " + quoted);
    }
    double value = Double.parseDouble(cell);
    if (value != 0 && (Math.abs(value) > LARGEST || Math.abs(value) < 1 / LARGEST)) {
      throw sheet.error(column + " must be 0 or from 1e-100 to 1e100 in size, not " + quoted);
    }
    if (log && value <= 0) {
      throw sheet.error(column + " must be above 0 on a logarithmic axis, not " + quoted);
    }
    return value;
  }
}
