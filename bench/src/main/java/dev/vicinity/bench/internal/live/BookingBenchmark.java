package dev.vicinity.bench.internal.live;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One call of the {@link Traffic} to a desk that holds n bookings. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the parameters and then calls the setup.
public class BookingBenchmark {
  /** Who takes the bookings. */
  public enum Taker {
    ARRAYS,
    SCHEDULE
  }

  // The answers to the additions of one iteration, which JMH reports under these names.
  public long placed;
  public long moved;
  public long refused;
  public long undecided;

  @Param Taker taker;

  @Param("1000000")
  int n;

  /** The percentage of the bookings that may move. */
  @Param("0")
  int flexible;

  @Param("1")
  long seed;

  private Desk desk;
  private Traffic traffic;

  /** Fills the desk. */
  @Setup
  public void prepare() {
    desk = taker == Taker.ARRAYS ? new ArrayDesk(n) : new ScheduleDesk(n);
    traffic = new Traffic(desk, n, flexible, seed);
  }

  /** A query, an addition or a cancellation. */
  @Benchmark
  public void call(Blackhole sink) {
    sink.consume(traffic.call());
  }

  /** Takes the counts of an iteration over. */
  @TearDown(Level.Iteration)
  public void count() {
    placed = traffic.answers[0];
    moved = traffic.answers[1];
    refused = traffic.answers[2];
    undecided = traffic.answers[3];
    Arrays.fill(traffic.answers, 0);
  }

  /** Closes the desk. */
  @TearDown
  public void close() {
    desk.close();
  }
}
