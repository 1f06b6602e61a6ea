package dev.vicinity.bench.internal.micro;

import dev.vicinity.bench.internal.constraints.Instance;
import dev.vicinity.bench.internal.constraints.Player;
import dev.vicinity.bench.internal.constraints.VicinityPlayer;
import dev.vicinity.bench.internal.constraints.Walk;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The decisions of {@code bench/run constraints}, under each filter and on any thread count. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class RuleBenchmark extends Micro {
  @Param Filtering rule;

  @Param("10000")
  int n;

  @Param("1")
  int threads;

  /** Whether every wave goes to the pool. */
  @Param("false")
  boolean pooled;

  private Player player;
  private Walk walk;

  /** Builds the model, and refuses to time decisions that prune nothing. */
  @Setup
  public void prepare() {
    Instance instance = rule.instance(n);
    player = new VicinityPlayer(instance, options(threads, pooled), rule.variant);
    walk = new Walk(instance, player, SEED);
    walk.requirePruning();
  }

  /** Push, fix, propagate, and later pop. It throws if the planted solution is lost. */
  @Benchmark
  public void decide() {
    walk.step();
  }

  /** Ends the engine's threads. */
  @TearDown
  public void close() {
    player.close();
  }
}
