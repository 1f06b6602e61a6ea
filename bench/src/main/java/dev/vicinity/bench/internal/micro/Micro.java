package dev.vicinity.bench.internal.micro;

import dev.vicinity.engine.EngineOptions;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that every benchmark here has under {@code bench/run jmh}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class Micro {
  static final long SEED = 1;

  /** The message is a constant, so that a check allocates nothing. */
  static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  /**
   * An engine's options.
   *
   * @param pooled whether even the smallest wave goes to the pool
   */
  static EngineOptions options(int threads, boolean pooled) {
    EngineOptions options = EngineOptions.defaults().withThreads(threads);
    return pooled ? options.withInlineThreshold(0) : options;
  }
}
