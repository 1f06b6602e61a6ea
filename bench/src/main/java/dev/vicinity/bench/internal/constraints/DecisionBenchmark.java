package dev.vicinity.bench.internal.constraints;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One decision on a sparse instance of each constraint: push, fix, propagate, and later pop. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class DecisionBenchmark {
  @Param Case constraint;

  /** Choco is left to {@code -p entrant=CHOCO}, since it does not have every case and size. */
  @Param({"AUTO", "GLOBAL"})
  Entrant entrant;

  @Param({"1000", "10000", "100000"})
  int n;

  @Param("1")
  long seed;

  private Player player;
  private Walk walk;

  /** Builds the model and its graph, and refuses to time decisions that prune nothing. */
  @Setup
  public void prepare() {
    Instance instance = constraint.instance(n, seed);
    player = entrant.load(instance);
    walk = new Walk(instance, player, seed);
    walk.requirePruning();
    // Otherwise the collector would move the new model, and clear the last one, on the clock.
    System.gc();
  }

  /** The next decision. It throws if that fails. */
  @Benchmark
  public void decide() {
    walk.step();
  }

  /** Closes the solver. */
  @TearDown
  public void close() {
    player.close();
  }
}
