package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.contest.Source;
import java.util.ArrayList;
import java.util.List;

/** The runs of one experiment, checked against each other. */
final class Readings {
  private record Run(Variant variant, Source source, Reading reading) {}

  private final List<Run> runs = new ArrayList<>();

  /**
   * Adds a run. The search meets solutions in the order of their starts, so all sound filters give
   * the same first one.
   *
   * @throws IllegalStateException if it contradicts another run on its instance
   */
  void add(Variant variant, Source source, Reading reading) {
    for (Run run : runs) {
      Reading other = run.reading();
      if (!run.source().equals(source) || !other.solved() || !reading.solved()) {
        continue;
      }
      boolean sameFirst = other.digest() == reading.digest();
      if (!sameFirst || beatsProof(reading, other) || beatsProof(other, reading)) {
        throw new IllegalStateException(
            "%s and %s disagree on the %s of %s"
                .formatted(
                    run.variant().label(),
                    variant.label(),
                    sameFirst ? "optimum" : "first solution",
                    source.argument()));
      }
    }
    runs.add(new Run(variant, source, reading));
  }

  /** Returns a variant's runs on some instances, in the order of those. */
  Sample of(Variant variant, List<Source> sources) {
    return new Sample(
        sources.stream()
            .flatMap(source -> runs.stream().filter(run -> run.source().equals(source)))
            .filter(run -> run.variant() == variant)
            .map(Run::reading)
            .toList());
  }

  private static boolean beatsProof(Reading one, Reading other) {
    return other.proved() && one.objective() < other.objective();
  }
}
