package dev.vicinity.bench.internal.scaling;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.Statistics;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;

/** A wave of jobs that do nothing, so that its time is that of planning and dispatching them. */
public final class EmptyWave implements AutoCloseable {
  private static final int WARM_UP = 20_000;
  private static final int SAMPLES = 101;
  private static final int SAMPLE_JOBS = 2;

  /** Long enough for the pool's threads to park. */
  private static final long PAUSE_NANOS = 1_000_000;

  private final Engine engine;
  private final int trigger;
  private final int jobs;
  private final int threads;

  /** On more than one thread, the wave goes to the pool however small it is. */
  public EmptyWave(int jobs, int threads) {
    this.jobs = jobs;
    this.threads = threads;
    engine = new Engine(EngineOptions.defaults().withThreads(threads).withInlineThreshold(0));
    trigger = engine.newVariable(0, 1);
    for (int job = 0; job < jobs; job++) {
      engine.post(Rule.global(Scope.of(trigger), () -> (subset, domains, delta) -> true));
    }
    Plant.settle(engine);
  }

  /** Runs the wave, and throws unless every job ran where it should. */
  public void run() {
    Statistics statistics = engine.statistics();
    long filterings = statistics.globalFilterings();
    long shared = statistics.parallelWaves();
    engine.push();
    engine.fix(trigger, 1);
    Plant.settle(engine);
    engine.pop();
    if (statistics.globalFilterings() - filterings != jobs
        || (statistics.parallelWaves() > shared) != (threads > 1)) {
      throw new IllegalStateException(jobs + " jobs did not run on " + threads + " threads");
    }
  }

  @Override
  public void close() {
    engine.close();
  }

  /** What sharing adds to a wave, in nanoseconds, when a parked thread must wake and join it. */
  static long dispatchNanos() {
    long alone = medianNanos(1, WARM_UP);
    return Math.max(0, medianNanos(2, SAMPLES) - alone);
  }

  private static long medianNanos(int threads, int warmUp) {
    long[] nanos = new long[SAMPLES];
    try (EmptyWave wave = new EmptyWave(SAMPLE_JOBS, threads)) {
      for (int i = 0; i < warmUp; i++) {
        wave.run();
      }
      for (int i = 0; i < SAMPLES; i++) {
        LockSupport.parkNanos(PAUSE_NANOS);
        long start = System.nanoTime();
        wave.run();
        nanos[i] = System.nanoTime() - start;
      }
    }
    Arrays.sort(nanos);
    return nanos[SAMPLES / 2];
  }
}
