package dev.vicinity.bench.internal.dive;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.table.TaskTable;
import java.time.Duration;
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
import org.openjdk.jmh.annotations.Warmup;

/** Vicinity's narrow dive, from building the model to reading the starts. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class DiveBenchmark {
  private static final Duration CAP = Duration.ofMinutes(10);

  @Param({"AUTO", "NEIGHBOURHOOD", "VALUE_GROUPS", "GLOBAL"})
  Decomposition decomposition;

  @Param({"5000", "20000"})
  int n;

  @Param("1")
  long seed;

  private TaskTable table;

  /** Generates the instance, and refuses to time a dive that reaches the wrong solution. */
  @Setup
  public void prepare() {
    Course course = Course.narrow(n, seed);
    table = course.table();
    dive().requireStarts(course.starts(), decomposition.name());
  }

  /** One whole dive. */
  @Benchmark
  public Landing dive() {
    return new VicinityDiver(decomposition).dive(table, CAP).orElseThrow();
  }
}
