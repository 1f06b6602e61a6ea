package dev.vicinity.bench.internal.paper;

import dev.vicinity.formats.internal.generate.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The paper's Table 1, for one reading of its windows. */
final class PeakTable {
  static final List<Integer> SIZES = List.of(1_000, 5_000, 10_000, 15_000, 20_000);

  private final Family family;
  private final Scale scale;
  private final Readings readings;
  private final Markdown page;

  private PeakTable(Family family, Scale scale, Readings readings) {
    this.family = family;
    this.scale = scale;
    this.readings = readings;
    page =
        new Markdown(
            "Table 1: least peak, " + family.name().toLowerCase(Locale.ROOT) + " windows",
            scale.inWords() + ". The paper's figures are in brackets.",
            "Times and peaks are means over the solved instances, and their ratios over those that"
                + " both solved.");
  }

  static Markdown of(Family family, Scale scale, Readings readings) {
    return new PeakTable(family, scale, readings).fill();
  }

  private Markdown fill() {
    List<String> header = new ArrayList<>(List.of("Tasks", ""));
    scale.sizes().forEach(size -> header.add(Markdown.count(size)));
    page.header(header);
    rows(
        "Solved, of " + scale.seeds() + " (50)",
        sample -> Markdown.count((double) sample.solved()),
        "50 50 50 0 0",
        "50 50 50 50 50");
    rows(
        "First solution, s",
        sample -> Markdown.or(sample.mean(Reading::seconds), Markdown::seconds, Markdown.NONE),
        "1.4 36.2 179.9 none none",
        "0.5 3.0 10.8 27.9 57.1");
    row("", "FULL / SELF", this::speedUp, "2.8x 12.3x 16.6x - -");
    rows(
        "Nodes",
        sample -> thousands(sample.nodes()),
        "164k 42k 15k 9k 6k",
        "638k 392k 301k 165k 100k");
    row("", "SELF / FULL", this::nodeRatio, "3.9x 9.3x 19.9x 18.6x 16.6x");
    rows("Peak", PeakTable::peak, "85 124 142 none none", "85 89 105 129 137");
    row("", "(FULL - SELF) / FULL", this::gain, "0.1% 28.4% 26.1% - -");
    if (page.lines().stream().anyMatch(line -> line.contains("*"))) {
      page.footnote("A star: some run proved its peak optimal, and so stopped counting nodes.");
    }
    return page;
  }

  private void rows(String measure, Function<Sample, String> cell, String full, String self) {
    for (Variant variant : Variant.values()) {
      row(
          variant == Variant.FULL ? measure : "",
          variant.label(),
          size -> cell.apply(sample(variant, size)),
          switch (variant) {
            case FULL -> full;
            case SELF -> self;
            case TUNED -> "";
          });
    }
  }

  /** The published figures are a word for each of {@link #SIZES}, or empty. */
  private void row(String measure, String label, IntFunction<String> cell, String published) {
    List<String> cells = new ArrayList<>(List.of(measure, label));
    String[] figures = published.split(" ", -1);
    for (int size : scale.sizes()) {
      int column = published.isEmpty() ? -1 : SIZES.indexOf(size);
      cells.add(cell.apply(size) + (column < 0 ? "" : " (" + figures[column] + ")"));
    }
    page.row(cells);
  }

  private String speedUp(int size) {
    return sample(Variant.FULL, size).slowdown(sample(Variant.SELF, size), scale.seconds());
  }

  private String nodeRatio(int size) {
    double full = sample(Variant.FULL, size).nodes();
    return full == 0 ? Markdown.BLANK : Markdown.ratio(sample(Variant.SELF, size).nodes() / full);
  }

  private String gain(int size) {
    OptionalDouble share =
        sample(Variant.SELF, size).over(sample(Variant.FULL, size), Reading::objective);
    return Markdown.or(share, kept -> Markdown.tenths(100 * (1 - kept)) + "%", Markdown.BLANK);
  }

  private Sample sample(Variant variant, int size) {
    return readings.of(variant, scale.sources(family, size));
  }

  private static String peak(Sample sample) {
    String mean = Markdown.or(sample.mean(Reading::objective), Markdown::count, Markdown.NONE);
    return sample.proved() > 0 ? mean + "\\*" : mean;
  }

  private static String thousands(double nodes) {
    return nodes < 1_000 ? Markdown.count(nodes) : Markdown.count(nodes / 1_000) + "k";
  }
}
