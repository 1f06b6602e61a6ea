package dev.vicinity.bench.internal.quality;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** The ways to sum up an entrant's attempts on a set. */
enum Measure {
  GAP("mean gap to best known", "%"),
  /** On the files that have no published value. */
  OWN_GAP("mean gap to own bound, other files", "%"),
  ENERGY_GAP("mean gap to energy bound", "%"),
  WORST_ENERGY_GAP("worst gap to energy bound", "%"),
  PEAK("mean peak", ""),
  /** Optimal or infeasible. */
  PROVED("proved", "%"),
  /** A solution or a refutation. */
  ANSWERED("answered", "%"),
  FIRST("first solution", " s"),
  SECONDS("mean time", " s");

  final String label;
  final String unit;

  Measure(String label, String unit) {
    this.label = label;
    this.unit = unit;
  }

  boolean isBetterHigher() {
    return this == PROVED || this == ANSWERED;
  }

  /** Whether a file counts towards the measure. */
  boolean covers(Known file) {
    return switch (this) {
      case GAP -> file.upper().isPresent();
      case OWN_GAP -> file.upper().isEmpty();
      case ENERGY_GAP, WORST_ENERGY_GAP -> file.lower().isPresent();
      default -> true;
    };
  }

  Figure of(List<Entry> entries) {
    List<OptionalDouble> each =
        entries.stream().filter(entry -> covers(entry.file())).map(this::value).toList();
    DoubleStream values = each.stream().flatMapToDouble(OptionalDouble::stream);
    return new Figure(
        this,
        this == WORST_ENERGY_GAP || this == FIRST ? values.max() : values.average(),
        each.stream().filter(OptionalDouble::isEmpty).count());
  }

  private OptionalDouble value(Entry entry) {
    return switch (this) {
      case GAP -> entry.gap(entry.file().upper());
      case OWN_GAP -> entry.gap(entry.answer().bound());
      case ENERGY_GAP, WORST_ENERGY_GAP -> entry.gap(entry.file().lower());
      case PEAK -> entry.answer().objective().stream().asDoubleStream().findFirst();
      case PROVED -> OptionalDouble.of(entry.answer().isProved() ? 100 : 0);
      case ANSWERED ->
          OptionalDouble.of(
              entry.answer().isProved() || entry.answer().objective().isPresent() ? 100 : 0);
      case FIRST -> entry.attempt().first();
      case SECONDS -> OptionalDouble.of(entry.attempt().seconds());
    };
  }
}
