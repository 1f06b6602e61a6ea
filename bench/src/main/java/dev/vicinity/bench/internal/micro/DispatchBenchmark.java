package dev.vicinity.bench.internal.micro;

import dev.vicinity.bench.internal.scaling.EmptyWave;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A wave of empty jobs: inline on one thread, and through the pool on more. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class DispatchBenchmark extends Micro {
  /** The jobs. */
  @Param({"2", "1000"})
  int count;

  @Param({"1", "2"})
  int threads;

  private EmptyWave wave;

  /** Posts a rule for each job. */
  @Setup
  public void prepare() {
    wave = new EmptyWave(count, threads);
  }

  /** One wave. The next follows at once, so the pool's threads stay awake. */
  @Benchmark
  public void dispatch() {
    wave.run();
  }

  /** Ends the engine's threads. */
  @TearDown
  public void close() {
    wave.close();
  }
}
