package dev.vicinity.engine;

import dev.vicinity.parallel.internal.Dispatcher;
import dev.vicinity.parallel.internal.Job;

/** Runs a batch of jobs: on the caller if it is small, and else on the pool too. */
final class Crew implements AutoCloseable {
  /** The longs in two cache lines. */
  private static final int CLOCK = 16;

  private static final int STEPS_PER_WAIT = 7;

  private final EngineOptions options;
  private final Dispatcher dispatcher;
  private int steps;

  Crew(EngineOptions options) {
    this.options = options;
    dispatcher = new Dispatcher(options.threads, options.pool);
  }

  /** Whether a batch over about so many items goes to the pool. */
  boolean shares(int count, long load) {
    return options.threads > 1 && isLarge(count, load);
  }

  /** Runs the filters of a wave. Returns the first job that refused, or the count if none did. */
  int runWave(int count, long load, Job job) {
    return run(count, load, job, options.inlineThreshold == 0);
  }

  /** Runs the shards of another step. A wave has many, so tests wait for the pool only at some. */
  void run(int count, long load, Job job) {
    if (count < 2) {
      Dispatcher.runInline(count, job);
    } else {
      run(count, load, job, options.inlineThreshold == 0 && ++steps % STEPS_PER_WAIT == 0);
    }
  }

  private int run(int count, long load, Job job, boolean insist) {
    WaveLog log = options.waveLog;
    return log == null
        ? dispatch(count, load, job, insist)
        : runTimed(count, load, job, insist, log);
  }

  @Override
  public void close() {
    dispatcher.close();
  }

  private boolean isLarge(int count, long load) {
    return options.inlineThreshold == 0 || (count > 1 && load > options.inlineThreshold);
  }

  private int dispatch(int count, long load, Job job, boolean insist) {
    return shares(count, load)
        ? dispatcher.run(count, job, insist)
        : Dispatcher.runInline(count, job);
  }

  private int runTimed(int count, long load, Job job, boolean insist, WaveLog log) {
    // For each worker: when its last job ended, and its total and longest times.
    long[][] clocks = new long[options.threads][CLOCK];
    boolean alone = !shares(count, load);
    Job timed =
        (number, worker) -> {
          long[] clock = clocks[worker];
          long began = alone && number > 0 ? clock[0] : System.nanoTime();
          boolean accepted = job.run(number, worker);
          clock[0] = System.nanoTime();
          clock[1] += clock[0] - began;
          clock[2] = Math.max(clock[2], clock[0] - began);
          return accepted;
        };
    int refused = dispatch(count, load, timed, insist);
    long total = 0;
    long longest = 0;
    for (long[] clock : clocks) {
      total += clock[1];
      longest = Math.max(longest, clock[2]);
    }
    log.wave(count, total, longest, isLarge(count, load));
    return refused;
  }
}
