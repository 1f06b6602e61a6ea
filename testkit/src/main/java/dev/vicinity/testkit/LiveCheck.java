package dev.vicinity.testkit;

import dev.vicinity.engine.EngineOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Edits one instance under every setting, and reports a fault with as few edits as still show it.
 */
final class LiveCheck {
  private static final int ROUNDS = 24;

  /** How many edits may be replayed in the search for a shorter sequence. */
  private static final int MOST_REPLAYED = 100_000;

  private record Fault(Throwable cause, List<String> calls) {}

  private final long seed;
  private final LiveInstance instance;
  private final SplittableRandom random;

  LiveCheck(Function<RandomGenerator, LiveInstance> instances, long seed) {
    this.seed = seed;
    random = new SplittableRandom(seed);
    instance = instances.apply(random);
  }

  /** Returns how many consistent fixpoints were reached. */
  long run(ForkJoinPool pool, int[] threadCounts) {
    List<Setting> settings = Setting.all(instance.domains.length, random);
    long consistent = 0;
    for (Setting setting : settings) {
      consistent +=
          edit(setting, Search.SERIAL, false, new ArrayList<>()).stream()
              .filter(step -> !step.domains().isFailed())
              .count();
    }
    // Handing every wave to the pool is slow, so only one setting does.
    Setting setting = settings.get(random.nextInt(settings.size()));
    List<Consumer<LiveRun>> edits = new ArrayList<>();
    List<LiveRun.Step> serial = edit(setting, setting.pooled(pool), true, edits);
    for (int threads : threadCounts) {
      Fault fault = replay(setting, setting.pooled(pool).withThreads(threads), true, edits, serial);
      if (fault != null) {
        throw report(fault, setting + ", pooled, threads " + threads);
      }
    }
    return consistent;
  }

  /** Draws edits as the run goes, and appends them to a list. */
  private List<LiveRun.Step> edit(
      Setting setting, EngineOptions options, boolean pooled, List<Consumer<LiveRun>> edits) {
    try (LiveRun run = new LiveRun(instance, setting, options, pooled)) {
      RandomEdits draws = new RandomEdits(instance, setting, run);
      try {
        apply(List.of(draws.posting()), run, edits);
        for (int round = 0; round < ROUNDS; round++) {
          apply(draws.round(), run, edits);
        }
        apply(List.of(LiveRun::propagate, draws.search()), run, edits);
        return run.steps;
      } catch (AssertionError | RuntimeException cause) {
        Fault fault = shorten(setting, options, pooled, edits, new Fault(cause, run.calls));
        throw report(fault, setting + (pooled ? ", pooled" : "") + ", threads 1");
      }
    }
  }

  private static void apply(
      List<Consumer<LiveRun>> round, LiveRun run, List<Consumer<LiveRun>> applied) {
    for (Consumer<LiveRun> edit : round) {
      applied.add(edit);
      edit.accept(run);
    }
  }

  /** Leaves out one edit after another, for as long as the same kind of fault remains. */
  private Fault shorten(
      Setting setting,
      EngineOptions options,
      boolean pooled,
      List<Consumer<LiveRun>> edits,
      Fault first) {
    Fault fault = first;
    List<Consumer<LiveRun>> kept = edits;
    int replayed = 0;
    int before;
    do {
      before = kept.size();
      for (int i = kept.size() - 1; i >= 0 && replayed < MOST_REPLAYED; i--) {
        List<Consumer<LiveRun>> fewer = new ArrayList<>(kept);
        fewer.remove(i);
        replayed += fewer.size() * (1 + instance.domains.length / 16);
        Fault still = replay(setting, options, pooled, fewer, List.of());
        if (still != null && still.cause.getClass() == first.cause.getClass()) {
          fault = still;
          kept = fewer;
        }
      }
    } while (kept.size() < before);
    return fault;
  }

  /** Compares with the steps of a run on one thread, as far as there are any. */
  private @Nullable Fault replay(
      Setting setting,
      EngineOptions options,
      boolean pooled,
      List<Consumer<LiveRun>> edits,
      List<LiveRun.Step> serial) {
    try (LiveRun run = new LiveRun(instance, setting, options, pooled)) {
      try {
        int step = 0;
        for (Consumer<LiveRun> edit : edits) {
          edit.accept(run);
          for (; step < Math.min(serial.size(), run.steps.size()); step++) {
            Search.expect(
                serial.get(step), run.steps.get(step), "the result depends on the threads");
          }
        }
        return null;
      } catch (AssertionError | RuntimeException cause) {
        return new Fault(cause, run.calls);
      }
    }
  }

  private AssertionError report(Fault fault, String configuration) {
    return Harness.report(
        fault.cause,
        seed,
        instance.description,
        instance.domains,
        ("\nitems: " + Arrays.deepToString(instance.uses))
            + ("\nconfiguration: " + configuration)
            + ("\nedits:\n  " + String.join("\n  ", fault.calls)));
  }
}
