package dev.vicinity.bench.internal.paper;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One variant's runs at one size. */
record Sample(List<Reading> runs) {
  long solved() {
    return runs.stream().filter(Reading::solved).count();
  }

  boolean isAllSolved() {
    return solved() == runs.size();
  }

  long proved() {
    return runs.stream().filter(Reading::proved).count();
  }

  /** The mean over all runs, solved or not. */
  double nodes() {
    return runs.stream().mapToLong(Reading::nodes).average().orElseThrow();
  }

  /** The mean over the solved runs. */
  OptionalDouble mean(ToDoubleFunction<Reading> measure) {
    return runs.stream().filter(Reading::solved).mapToDouble(measure).average();
  }

  double medianSeconds() {
    double[] sorted = runs.stream().mapToDouble(Reading::seconds).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** This mean over another's, on the instances that both solved. */
  OptionalDouble over(Sample other, ToDoubleFunction<Reading> measure) {
    OptionalDouble under = other.solvedIn(this).mean(measure);
    return under.isEmpty()
        ? under
        : OptionalDouble.of(solvedIn(other).mean(measure).orElseThrow() / under.getAsDouble());
  }

  /** Words how many times as long this took as another; if it solved none, by its time limit. */
  String slowdown(Sample other, double limit) {
    if (solved() == 0 && other.isAllSolved()) {
      return "over " + Markdown.ratio(limit / other.mean(Reading::seconds).orElseThrow());
    }
    return Markdown.or(over(other, Reading::seconds), Markdown::ratio, Markdown.BLANK);
  }

  private Sample solvedIn(Sample other) {
    return new Sample(
        IntStream.range(0, runs.size())
            .filter(run -> other.runs.get(run).solved())
            .mapToObj(runs::get)
            .toList());
  }
}
