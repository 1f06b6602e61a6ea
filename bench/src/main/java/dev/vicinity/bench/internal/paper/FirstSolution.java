package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.formats.internal.generate.Family;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The headline of Table 1, with no time limit to cut FULL short: SELF's lead to a solution. */
record FirstSolution(Scale scale, int repeats) {
  static final int TARGET_SIZE = 10_000;
  private static final double TARGET = 16.6;

  /** Each instance's repeats, which share a JVM. */
  List<List<Source>> sources() {
    return scale.sizes().stream()
        .flatMap(size -> scale.sources(Family.NARROW, size).stream())
        .map(source -> Collections.nCopies(repeats, source))
        .toList();
  }

  Markdown report(Readings readings) {
    Markdown page =
        new Markdown(
            "First solution: least peak, narrow windows",
            "%s%s. Medians of %s warm runs a seed, one at a time, with no time limit."
                .formatted(
                    scale.seedsInWords(),
                    scale.seeds() < Scale.PAPER_SEEDS ? ", fewer than the paper's 50" : "",
                    repeats));
    page.header(List.of("Tasks", "FULL, s", "SELF, s", "Tuned, s", "FULL / SELF"));
    for (int size : scale.sizes()) {
      List<String> cells = new ArrayList<>(List.of(Markdown.count(size)));
      for (Variant variant : Variant.values()) {
        cells.add(Markdown.seconds(median(readings, variant, size)));
      }
      double ratio = median(readings, Variant.FULL, size) / median(readings, Variant.SELF, size);
      String verdict = ", target above " + TARGET + "x " + (ratio > TARGET ? "met" : "MISSED");
      cells.add(Markdown.ratio(ratio) + (size == TARGET_SIZE ? verdict : ""));
      page.row(cells);
    }
    return page;
  }

  private double median(Readings readings, Variant variant, int size) {
    Sample sample = readings.of(variant, scale.sources(Family.NARROW, size));
    if (!sample.isAllSolved()) {
      throw new IllegalStateException(variant.label() + " ended with no solution");
    }
    return sample.medianSeconds();
  }
}
