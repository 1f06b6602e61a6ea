package dev.vicinity.engine;

import dev.vicinity.parallel.internal.Dispatcher;
import dev.vicinity.parallel.internal.Job;
import java.util.Arrays;
import java.util.LongSummaryStatistics;

/** Runs a batch of jobs: on the caller if it is small, and else on the pool too. */
final class Crew implements AutoCloseable {
  private final EngineOptions options;
  private final Dispatcher dispatcher;

  Crew(EngineOptions options) {
    this.options = options;
    dispatcher = new Dispatcher(options.threads, options.pool);
  }

  /** Whether a batch over about so many items goes to the pool. */
  boolean shares(int count, long load) {
    return options.threads > 1 && isLarge(count, load);
  }

  /** Returns the first job that refused, or the count if none did. */
  int run(int count, long load, Job job) {
    WaveLog log = options.waveLog;
    return log == null ? dispatch(count, load, job) : runTimed(count, load, job, log);
  }

  @Override
  public void close() {
    dispatcher.close();
  }

  private boolean isLarge(int count, long load) {
    return options.inlineThreshold == 0 || (count > 1 && load > options.inlineThreshold);
  }

  private int dispatch(int count, long load, Job job) {
    return shares(count, load)
        ? dispatcher.run(count, job, options.inlineThreshold == 0)
        : Dispatcher.runInline(count, job);
  }

  private int runTimed(int count, long load, Job job, WaveLog log) {
    long[] nanos = new long[count];
    Job timed =
        (number, worker) -> {
          long began = System.nanoTime();
          boolean accepted = job.run(number, worker);
          nanos[number] = System.nanoTime() - began;
          return accepted;
        };
    int refused = dispatch(count, load, timed);
    LongSummaryStatistics times = Arrays.stream(nanos).summaryStatistics();
    log.wave(count, times.getSum(), times.getMax(), isLarge(count, load));
    return refused;
  }
}
