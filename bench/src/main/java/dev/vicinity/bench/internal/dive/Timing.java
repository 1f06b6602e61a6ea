package dev.vicinity.bench.internal.dive;

import java.time.Duration;
import java.util.List;

/** A contender's seconds over its timed dives. When it was capped, all three are the cap. */
public record Timing(
    String name,
    double median,
    double least,
    double most,
    int dives,
    long failures,
    boolean capped) {
  /** Summarises one or more finished dives. */
  public static Timing of(String name, List<Double> seconds, long failures) {
    List<Double> sorted = seconds.stream().sorted().toList();
    int last = sorted.size() - 1;
    double median = (sorted.get(last / 2) + sorted.get((last + 1) / 2)) / 2;
    return new Timing(
        name, median, sorted.get(0), sorted.get(last), sorted.size(), failures, false);
  }

  /** Stands for a contender that had no solution at the cap. */
  public static Timing capped(String name, Duration cap) {
    double seconds = cap.toNanos() / 1e9;
    return new Timing(name, seconds, seconds, seconds, 0, 0, true);
  }
}
