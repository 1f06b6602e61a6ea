package dev.vicinity.bench.internal.scaling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * One timed propagation.
 *
 * @param items the variables at the root, or the changes in the batch
 * @param digest the hash of the root's fixpoint, or of all the batches' fixpoints
 * @param shared the waves that a pool could share, if the lap was logged
 */
record Lap(Lane lane, int items, long nanos, long digest, List<Lap.Wave> shared) {
  /** How the engine is set. */
  enum Lane {
    ONE,
    TWO,
    /** One thread with a wave log, whose own cost keeps it out of the measured ratio. */
    LOGGED
  }

  /** The total time of a wave's jobs, and that of the longest. */
  record Wave(long nanos, long longestNanos) {}

  /** The time outside the shared waves. */
  long serialNanos() {
    return nanos - shared.stream().mapToLong(Wave::nanos).sum();
  }

  /** The speed-up if jobs spread evenly, and run as fast side by side as they did alone. */
  double projectedSpeedUp(int cores, long dispatchNanos) {
    double projected = (double) serialNanos();
    for (Wave wave : shared) {
      projected += Math.max((double) wave.longestNanos, (double) wave.nanos / cores);
      projected += (double) dispatchNanos;
    }
    return nanos / projected;
  }

  String line() {
    return shared.stream()
        .map(wave -> " " + wave.nanos + " " + wave.longestNanos)
        .collect(Collectors.joining("", lane + " " + items + " " + nanos + " " + digest, ""));
  }

  static Lap parse(String line) {
    String[] words = line.split(" ", -1);
    long[] numbers = Arrays.stream(words).skip(1).mapToLong(Long::parseLong).toArray();
    List<Wave> shared = new ArrayList<>();
    for (int i = 3; i < numbers.length; i += 2) {
      shared.add(new Wave(numbers[i], numbers[i + 1]));
    }
    return new Lap(Lane.valueOf(words[0]), (int) numbers[0], numbers[1], numbers[2], shared);
  }
}
