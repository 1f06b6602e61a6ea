package dev.vicinity.bench.internal.micro;

import dev.vicinity.engine.Engine;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A level of changes with no propagation: push, record each, and pop. */
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class TrailBenchmark extends Micro {
  @Param Removal removal;

  /** The changes, each to its own variable. */
  @Param("1000")
  int count;

  private Engine engine;

  /** Adds the variables. */
  @Setup
  public void prepare() {
    engine = removal.engine(count);
  }

  /** One level. */
  @Benchmark
  public void recordAndUndo() {
    change();
    engine.pop();
  }

  /** Checks that the timed levels were undone, and that a level changes what it should. */
  @TearDown
  public void verify() {
    removal.verify(engine.domains(), count, false);
    change();
    removal.verify(engine.domains(), count, true);
    engine.close();
  }

  private void change() {
    engine.push();
    for (int variable = 0; variable < count; variable++) {
      engine.remove(variable, removal.value);
    }
  }
}
