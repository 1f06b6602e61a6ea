package dev.vicinity.bench.internal.micro;

import org.openjdk.jmh.annotations.Benchmark;

/** Does nothing, so that what the profiler sees is JMH's own allocation. */
public class ControlBenchmark extends Micro {
  private int calls;

  /** Counts. */
  @Benchmark
  public int nothing() {
    return calls++;
  }
}
