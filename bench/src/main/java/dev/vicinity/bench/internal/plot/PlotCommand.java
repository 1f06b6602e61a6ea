package dev.vicinity.bench.internal.plot;

import dev.vicinity.bench.internal.plot.Chart.Measure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Draws the points that the other commands write with {@code --csv}. */
@Command(
    name = "plot",
    sortOptions = false,
    description = {
      "Draws series,x,y data as an SVG line chart.",
      "A series named \"NAME projected\" is dashed, in the colour of NAME or \"NAME measured\"."
    })
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class PlotCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CSV", description = "The points, under their header.")
  Path csv;

  @Parameters(index = "1", paramLabel = "SVG", description = "The picture to write.")
  Path svg;

  @Option(names = "--title", showDefaultValue = Visibility.NEVER, description = "The heading.")
  String title = "";

  @Option(names = "--x", description = "The caption of the horizontal axis.")
  String across = "x";

  @Option(names = "--y", description = "The caption of the vertical axis.")
  String up = "y";

  @Option(names = "--log", description = "Makes both axes logarithmic.")
  boolean log;

  @Option(names = "--log-x", description = "Makes the horizontal axis logarithmic.")
  boolean logX;

  @Option(names = "--log-y", description = "Makes the vertical axis logarithmic.")
  boolean logY;

  @Override
  public Integer call() throws IOException {
    Measure x = new Measure(across, log || logX);
    Measure y = new Measure(up, log || logY);
    List<Series> series = Series.read(csv, x.log(), y.log());
    if (Files.exists(svg) && Files.isSameFile(csv, svg)) {
      throw new IOException(svg + ": the picture would replace its own data");
    }
    String picture = new Chart(title, x, y, series).svg();
    try {
      Files.writeString(svg, picture);
    } catch (IOException failure) {
      throw new IOException(svg + ": cannot be written; name a file in a writable folder", failure);
    }
    return 0;
  }
}
