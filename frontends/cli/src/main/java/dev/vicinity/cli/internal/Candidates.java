package dev.vicinity.cli.internal;

import dev.vicinity.cli.internal.tune.Change;
import dev.vicinity.cli.internal.tune.Setting;
import dev.vicinity.engine.Decomposition;
import dev.vicinity.solver.Wake;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The options that {@code tune} varies.
 *
 * @param held those that the user gave, which every run has
 * @param changes the values to try for the others
 */
record Candidates(Setting held, List<Change> changes) {

  /** Leaves out what could make no difference: a condition with no search, a pool of one. */
  static Candidates of(EngineOptions engine, @Nullable Wake condition, boolean search, int cores) {
    Setting held =
        new Setting(
            Stream.of(
                    Optional.ofNullable(engine.decomposition).map(Candidates::decomposition),
                    Optional.ofNullable(engine.alpha).map(Candidates::alpha),
                    Optional.ofNullable(condition).map(Candidates::condition),
                    Optional.ofNullable(engine.parallelThreshold).map(Candidates::threshold),
                    Optional.ofNullable(engine.threads).map(Candidates::threads))
                .flatMap(Optional::stream)
                .toList());
    List<Change> changes = new ArrayList<>();
    Arrays.stream(Decomposition.values())
        .filter(value -> value != Decomposition.AUTO)
        .forEach(value -> changes.add(decomposition(value)));
    Stream.of(0.5, 1.0, 4.0, 16.0).forEach(value -> changes.add(alpha(value)));
    if (search) {
      Stream.of(Wake.COMPULSORY_PART, Wake.FIXED).forEach(value -> changes.add(condition(value)));
    }
    if ((engine.threads == null ? cores : engine.threads) > 1) {
      Stream.of(128, 512, 8192, 65_536).forEach(value -> changes.add(threshold(value)));
    }
    IntStream.iterate(1, count -> count < cores, count -> 2 * count)
        .forEach(count -> changes.add(threads(count)));
    return new Candidates(held, changes.stream().filter(c -> !held.sets(c.option())).toList());
  }

  private static Change decomposition(Decomposition value) {
    return new Change("--decomposition", Choices.spelling(value), o -> o.withDecomposition(value));
  }

  private static Change alpha(double value) {

    return new Change("--alpha", Choices.spelling(value), o -> o.withAlpha(value));
  }

  private static Change condition(Wake value) {
    return new Change("--condition", Choices.spelling(value), o -> o.withCondition(value));
  }

  private static Change threshold(int value) {
    return new Change(
        "--parallel-threshold", Integer.toString(value), o -> o.withInlineThreshold(value));
  }

  private static Change threads(int value) {
    return new Change("--threads", Integer.toString(value), o -> o.withThreads(value));
  }
}
