package dev.vicinity.cli.internal.tune;

import java.util.stream.DoubleStream;

/** Averages of at least one number. */
final class Averages {
  private Averages() {}

  static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** The mean in which a quick file counts as much as a slow one. */
  static double geometric(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }
}
