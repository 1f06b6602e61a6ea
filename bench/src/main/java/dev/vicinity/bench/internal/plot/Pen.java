package dev.vicinity.bench.internal.plot;

import dev.vicinity.bench.internal.plot.Series.Point;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How a series is drawn. Its number picks both a colour and a marker, so that it is known without
 * colour too. A projection is dashed, and its markers are hollow.
 */
record Pen(int number, boolean projected) {
  /** Okabe and Ito's palette for colour-blind readers, less its yellow, which is faint on white. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000", "#56b4e9");

  /** A circle, a square, a triangle, a diamond, a falling triangle and a cross, from the centre. */
  private static final List<String> MARKERS =
      List.of(
          "m-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z",
          "m-3-3h6v6h-6z",
          "m0-4l4 7h-8z",
          "m0-4l4 4l-4 4l-4-4z",
          "m0 4l4-7h-8z",
          "m-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z");

  /** A line through some pixels; nothing if there is only one. */
  String line(List<Point> pixels) {
    if (pixels.size() < 2) {
      return "";
    }
    return Svg.element(
        "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\""
            + (projected ? " stroke-dasharray=\"6 4\"/>" : "/>"),
        pixels.stream().map(Pen::pair).collect(Collectors.joining(" ")),
        colour());
  }

  String markers(List<Point> pixels) {
    String shape = MARKERS.get(number % MARKERS.size());
    return Svg.element(
        "<path d=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"1.5\"/>",
        pixels.stream().map(pixel -> "M" + pair(pixel) + shape).collect(Collectors.joining()),
        projected ? "#fff" : colour(),
        colour());
  }

  private String colour() {
    return COLOURS.get(number % COLOURS.size());
  }

  private static String pair(Point pixel) {
    return Svg.number(pixel.x()) + "," + Svg.number(pixel.y());
  }
}
