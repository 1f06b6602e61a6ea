package dev.vicinity.bench.internal.micro;

import dev.vicinity.bench.internal.scaling.Changes;
import dev.vicinity.bench.internal.scaling.Plant;
import dev.vicinity.engine.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * An embedded engine that takes bound changes on a {@code tight} instance. They pile up on one
 * level, which is popped after the last. Sending and popping are on the clock.
 */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class ThroughputBenchmark extends Micro {
  private static final int TASKS_A_CHANGE = 15;

  /** Whether the changes go through the inbox, or straight to the engine. */
  @Param({"false", "true"})
  boolean inbox;

  /** The changes before each propagation. It must divide {@link #n}. */
  @Param({"1", "10000"})
  int count;

  /** The changes before a pop. */
  @Param("10000")
  int n;

  @Param("1")
  int threads;

  /** Whether every wave goes to the pool. */
  @Param("false")
  boolean pooled;

  private Engine engine;
  private Changes changes;
  private int next;

  /** Finds the changes, with a one-thread engine of their own if this one has more. */
  @Setup
  public void prepare() {
    check(count > 0 && n % count == 0, "count must divide n");
    Plant plant = new Plant(TASKS_A_CHANGE * n, SEED, false);
    engine = plant.post(options(1, false));
    changes = new Changes(engine, n, SEED);
    check(changes.size() == n, "too few tasks are open");
    if (threads > 1) {
      engine.close();
      engine = plant.post(options(threads, pooled));
    }
    engine.push();
  }

  /** One propagation. */
  @Benchmark
  public void change() {
    if (next == n) {
      engine.pop();
      engine.push();
      next = 0;
    }
    feed(next + count);
  }

  /** Finishes the level that was being timed, and checks its domains. */
  @TearDown
  public void verify() {
    feed(n);
    changes.requireReached(engine);
    engine.close();
  }

  private void feed(int to) {
    if (inbox) {
      changes.send(engine.inbox(), next, to);
    } else {
      changes.apply(engine, next, to);
    }
    next = to;
    Plant.settle(engine);
  }
}
