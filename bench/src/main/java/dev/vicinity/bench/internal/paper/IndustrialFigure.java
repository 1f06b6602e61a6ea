package dev.vicinity.bench.internal.paper;

import dev.vicinity.formats.internal.generate.Family;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The paper's Figure 5, on generated instances in place of its private ones. */
record IndustrialFigure(Scale scale, Readings readings) {
  static final List<Integer> SIZES = List.of(6_000, 8_000, 10_000, 12_000, 14_000, 16_000);

  Markdown report() {
    Markdown page =
        new Markdown(
            "Figure 5: first solution on `industrial`, a stand-in",
            scale.seedsInWords() + ", " + scale.limitInWords() + ".",
            "The paper's instances are private, and these are generated. On its own, the paper"
                + " reports a mean FULL / SELF of 5.");
    page.header(List.of("Tasks", "FULL, s", "SELF, s", "Tuned, s", "FULL / SELF"));
    List<Double> ratios = new ArrayList<>();
    for (int size : scale.sizes()) {
      List<String> cells = new ArrayList<>(List.of(Markdown.count(size)));
      for (Variant variant : Variant.values()) {
        cells.add(cell(sample(variant, size)));
      }
      Sample full = sample(Variant.FULL, size);
      Sample self = sample(Variant.SELF, size);
      cells.add(full.slowdown(self, scale.seconds()));
      page.row(cells);
      full.over(self, Reading::seconds).ifPresent(ratios::add);
    }
    OptionalDouble mean = ratios.stream().mapToDouble(Double::doubleValue).average();
    if (mean.isPresent()) {
      page.footnote(
          "Mean FULL / SELF: %s, at the %s of %s sizes where both solved an instance."
              .formatted(Markdown.ratio(mean.getAsDouble()), ratios.size(), scale.sizes().size()));
    }
    return page;
  }

  /** A point needs all its seeds solved: the mean of the quicker ones would flatter it. */
  String csv() {
    StringBuilder text = new StringBuilder("series,x,y\n");
    for (Variant variant : Variant.values()) {
      for (int size : scale.sizes()) {
        Sample sample = sample(variant, size);
        if (sample.isAllSolved()) {
          text.append(variant.label() + "," + size + "," + cell(sample) + "\n");
        }
      }
    }
    return text.toString();
  }

  private static String cell(Sample sample) {
    String mean = Markdown.or(sample.mean(Reading::seconds), Markdown::seconds, Markdown.NONE);
    return sample.isAllSolved() || sample.solved() == 0
        ? mean
        : "%s (%s of %s solved)".formatted(mean, sample.solved(), sample.runs().size());
  }

  private Sample sample(Variant variant, int size) {
    return readings.of(variant, scale.sources(Family.INDUSTRIAL, size));
  }
}
