package dev.vicinity.bench.internal.plot;

import dev.vicinity.bench.internal.plot.Series.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Lays out a line chart on its own white card. The card grows to hold the legend beside it. */
final class Chart {
  /** What an axis measures, and whether on a logarithmic scale. */
  record Measure(String caption, boolean log) {}

  private static final double FONT = 13;
  private static final double TITLE_FONT = 16;
  private static final double MARGIN = 16;
  private static final double TOP = 52;
  private static final double PLOT_WIDTH = 480;
  private static final double PLOT_HEIGHT = 320;
  private static final double BOTTOM = TOP + PLOT_HEIGHT;
  private static final double SWATCH = 36;
  private static final double LEGEND_ROW = 22;

  /** More markers than this would hide their line, so only its ends get one. */
  private static final int MOST_MARKERS = 24;

  private final String title;
  private final Measure across;
  private final Measure up;
  private final List<Series> series;
  private final Axis horizontal;
  private final Axis vertical;
  private final double left;
  private final double legend;

  Chart(String title, Measure across, Measure up, List<Series> series) {
    this.title = title;
    this.across = across;
    this.up = up;
    this.series = series;
    double[] xs = values(series, Point::x);
    double[] ys = values(series, Point::y);
    horizontal = across.log() ? Axis.logarithmic(xs) : Axis.linear(xs, false);
    vertical = up.log() ? Axis.logarithmic(ys) : Axis.linear(ys, true);
    left = Math.ceil(MARGIN + 2 * FONT + 8 + widest(labels(vertical)));
    legend = left + PLOT_WIDTH + 24;
  }

  String svg() {
    double names = widest(series.stream().map(Series::name).toList());
    double heading = MARGIN + 1.1 * Svg.width(title, TITLE_FONT);
    double width = Math.ceil(Math.max(legend + SWATCH + 8 + names, heading) + MARGIN);
    double height = Math.max(BOTTOM + 60, TOP + LEGEND_ROW * series.size() + MARGIN);
    return Svg.element(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\""
                + " viewBox=\"0 0 %1$s %2$s\" role=\"img\" font-size=\"%3$s\""
                + " font-family=\"Helvetica, Arial, sans-serif\" fill=\"#1f2328\">",
            width, height, FONT)
        + Svg.element("<title>%s</title>", title)
        + Svg.element("<rect width=\"%s\" height=\"%s\" rx=\"6\" fill=\"#fff\"/>", width, height)
        + Svg.element(
            "<text x=\"%s\" y=\"30\" font-size=\"%s\" font-weight=\"bold\">%s</text>",
            MARGIN, TITLE_FONT, title)
        + verticalAxis()
        + horizontalAxis()
        + Svg.element(
            "<path d=\"M%s,%sV%sh%s\" fill=\"none\" stroke=\"#59636e\"/>",
            left, TOP, BOTTOM, PLOT_WIDTH)
        + lines()
        + "</svg>\n";
  }

  private String verticalAxis() {
    StringBuilder out = new StringBuilder();
    for (BigDecimal tick : vertical.ticks()) {
      double y = y(tick.doubleValue());
      out.append(Svg.element("<path d=\"M%s,%sh%s\" stroke=\"#e1e4e8\"/>", left, y, PLOT_WIDTH));
      out.append(text(left - 8, y + 4.5, "end", Axis.label(tick)));
    }
    return out
        + Svg.element(
            "<text transform=\"translate(%s %s) rotate(-90)\" text-anchor=\"middle\">%s</text>",
            MARGIN + FONT, TOP + PLOT_HEIGHT / 2, up.caption());
  }

  /** A label that would run into the one before is left out. */
  private String horizontalAxis() {
    StringBuilder out = new StringBuilder();
    double taken = 0;
    for (BigDecimal tick : horizontal.ticks()) {
      double x = x(tick.doubleValue());
      out.append(Svg.element("<path d=\"M%s,%sV%s\" stroke=\"#e1e4e8\"/>", x, TOP, BOTTOM));
      double half = Svg.width(Axis.label(tick), FONT) / 2;
      if (x - half >= taken) {
        out.append(text(x, BOTTOM + 20, "middle", Axis.label(tick)));
        taken = x + half + 4;
      }
    }
    return out + text(left + PLOT_WIDTH / 2, BOTTOM + 44, "middle", across.caption());
  }

  /** Measured markers come last, so that a projection's hollow ones never hide them. */
  private String lines() {
    List<String> subjects = series.stream().map(Series::subject).distinct().toList();
    StringBuilder out = new StringBuilder();
    StringBuilder onTop = new StringBuilder();
    double row = TOP + 6;
    for (Series each : series) {
      Pen pen = new Pen(subjects.indexOf(each.subject()), each.isProjected());
      List<Point> pixels =
          each.points().stream().map(at -> new Point(x(at.x()), y(at.y()))).toList();
      List<Point> ends = List.of(pixels.get(0), pixels.get(pixels.size() - 1));
      out.append(pen.line(pixels));
      (pen.projected() ? out : onTop)
          .append(pen.markers(pixels.size() > MOST_MARKERS ? ends : pixels));
      if (pixels.size() > 1) {
        out.append(pen.line(List.of(new Point(legend, row), new Point(legend + SWATCH, row))));
      }
      out.append(pen.markers(List.of(new Point(legend + SWATCH / 2, row))));
      out.append(text(legend + SWATCH + 8, row + 4.5, "start", each.name()));
      row += LEGEND_ROW;
    }
    return out.append(onTop).toString();
  }

  private double x(double value) {
    return left + PLOT_WIDTH * horizontal.share(value);
  }

  private double y(double value) {
    return BOTTOM - PLOT_HEIGHT * vertical.share(value);
  }

  private static String text(double x, double y, String anchor, String words) {
    return Svg.element("<text x=\"%s\" y=\"%s\" text-anchor=\"%s\">%s</text>", x, y, anchor, words);
  }

  private static List<String> labels(Axis axis) {
    return axis.ticks().stream().map(Axis::label).toList();
  }

  private static double widest(List<String> texts) {
    return texts.stream().mapToDouble(words -> Svg.width(words, FONT)).max().orElse(0);
  }

  private static double[] values(List<Series> series, ToDoubleFunction<Point> coordinate) {
    return series.stream()
        .flatMap(each -> each.points().stream())
        .mapToDouble(coordinate)
        .toArray();
  }
}
