package dev.vicinity.bench.internal.scaling;

import dev.vicinity.bench.internal.dive.Timing;
import dev.vicinity.bench.internal.scaling.Lap.Lane;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The laps of one workload, as lines of the report and of the CSV file. */
record Comparison(String name, List<Lap> laps) {
  private static final List<Integer> CORES = List.of(2, 4, 8, 16, 32, 64);

  Comparison {
    if (laps.stream().mapToLong(Lap::digest).distinct().count() != 1) {
      throw new IllegalStateException(name + ": the laps reach different domains");
    }
  }

  static String verdict(boolean met) {
    return met ? "met" : "MISSED";
  }

  List<String> report(OptionalDouble target, long dispatchNanos) {
    List<String> lines = new ArrayList<>();
    for (Lane lane : List.of(Lane.ONE, Lane.TWO)) {
      Timing timing = timing(lane);
      lines.add(
          String.format(
              Locale.ROOT,
              "  %-10s %9.2f ms (%.2f to %.2f)",
              timing.name(),
              1e3 * timing.median(),
              1e3 * timing.least(),
              1e3 * timing.most()));
    }
    String judged = "no target";
    if (target.isPresent()) {
      double least = target.getAsDouble();
      judged = String.format(Locale.ROOT, "target %sx: %s", least, verdict(speedUp() >= least));
    }
    lines.add(String.format(Locale.ROOT, "  measured   2 cores %.2fx, %s", speedUp(), judged));
    logged().ifPresent(lap -> lines.addAll(projection(lap, dispatchNanos)));
    return lines;
  }

  /** Each series starts from one core, where the speed-up is 1 by definition. */
  List<String> csv(long dispatchNanos) {
    List<String> lines = new ArrayList<>();
    lines.add(point("measured", 1, 1));
    lines.add(point("measured", 2, speedUp()));
    Optional<Lap> logged = logged();
    if (logged.isPresent()) {
      lines.add(point("projected", 1, 1));
      for (int cores : CORES) {
        lines.add(point("projected", cores, logged.get().projectedSpeedUp(cores, dispatchNanos)));
      }
    }
    return lines;
  }

  private static List<String> projection(Lap lap, long dispatchNanos) {
    return List.of(
        CORES.stream()
            .map(
                cores ->
                    String.format(
                        Locale.ROOT,
                        "%d cores %.2fx",
                        cores,
                        lap.projectedSpeedUp(cores, dispatchNanos)))
            .collect(Collectors.joining(", ", "  projection ", "")),
        String.format(
            Locale.ROOT,
            "    from a logged lap of %.2f ms: %.2f ms serial (%.1f%%), the rest in %d shared waves",
            lap.nanos() / 1e6,
            lap.serialNanos() / 1e6,
            100.0 * lap.serialNanos() / lap.nanos(),
            lap.shared().size()));
  }

  /** The fastest, since one pause in a job would pass for a long job at every number of cores. */
  private Optional<Lap> logged() {
    return in(Lane.LOGGED).min(Comparator.comparingLong(Lap::nanos));
  }

  private double speedUp() {
    return timing(Lane.ONE).median() / timing(Lane.TWO).median();
  }

  private Timing timing(Lane lane) {
    List<Double> seconds = in(lane).map(lap -> lap.nanos() / 1e9).toList();
    return Timing.of(lane == Lane.ONE ? "1 thread" : "2 threads", seconds, 0);
  }

  private Stream<Lap> in(Lane lane) {
    return laps.stream().filter(lap -> lap.lane() == lane);
  }

  private String point(String kind, int cores, double speedUp) {
    return String.format(Locale.ROOT, "%s %s,%d,%.3f", name, kind, cores, speedUp);
  }
}
