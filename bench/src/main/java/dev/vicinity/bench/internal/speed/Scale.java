package dev.vicinity.bench.internal.speed;

import java.time.Duration;
import java.util.List;

/**
 * How large and how long the measurements are.
 *
 * @param narrow tasks in the narrow dive, and in the comparison of threads
 * @param wide tasks in the wide dive
 * @param search tasks in branch and bound
 * @param large tasks in the largest dive, which is set against a tenth as many
 * @param curve the curve's sizes, rising
 * @param warmUp how long a JVM works untimed
 * @param repeats the most timed dives of a contender
 * @param searchTime how long branch and bound runs
 */
record Scale(
    int narrow,
    int wide,
    int search,
    int large,
    List<Integer> curve,
    Duration warmUp,
    int repeats,
    Duration searchTime) {
  /** The sizes that the targets are set for. */
  static final Scale FULL =
      new Scale(
          20_000,
          10_000,
          10_000,
          1_000_000,
          List.of(
              1_000, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000, 1_000_000),
          Duration.ofSeconds(4),
          51,
          Duration.ofSeconds(6));

  /** Just enough to check every answer. */
  static final Scale QUICK =
      new Scale(150, 100, 300, 5_000, List.of(50, 100), Duration.ZERO, 2, Duration.ofMillis(200));
}
