package dev.vicinity.bench.internal.live;

import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.fork.JmhRun;
import dev.vicinity.bench.internal.live.BookingBenchmark.Taker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** The cost of a call to a full schedule under JMH, at two sizes. */
final class BookingRows {
  static final int FLEXIBLE = 20;

  private static final double TIMES_THE_ARRAYS = 8;
  private static final double PERCENTILE_MICROS = 100;
  private static final double CALLS_A_SECOND = 50_000;
  private static final double GROWTH = 2;
  private static final int QUICK_MILLIS = 20;

  /** Both desks wait on memory, whose speed drifts on a shared host, so they take turns. */
  private static final int ROUNDS = 3;

  private final Session session;
  private final int large;

  BookingRows(Session session) {
    this.session = session;
    large = session.tasks();
  }

  void fixed() {
    session.printf("%nBookings at given times, beside plain load arrays");
    try (Desk schedule = new ScheduleDesk(large)) {
      compare(new ArrayDesk(large), schedule, large, session.seed());
    }
    session.printf("  Both gave the same answers to %,d calls on %,d bookings.", large, large);
    int rounds = session.quick() ? 1 : ROUNDS;
    double[] ratios = new double[rounds];
    double[] growths = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      double small = row(Taker.SCHEDULE, large / 10, 0);
      double schedule = row(Taker.SCHEDULE, large, 0);
      ratios[round] = schedule / row(Taker.ARRAYS, large, 0);
      growths[round] = schedule / small;
    }
    session.print(Scoreboard.atMost("Against the arrays", median(ratios), TIMES_THE_ARRAYS, "x"));
    RunResult samples = run(Taker.SCHEDULE, large, 0, new OptionsBuilder().mode(Mode.SampleTime));
    double micros = samples.getPrimaryResult().getStatistics().getPercentile(99) / 1e3;
    session.print(Scoreboard.atMost("99th percentile", micros, PERCENTILE_MICROS, " us"));
    printGrowth(median(growths));
  }

  void flexible() {
    session.printf("%nThe same with %d%% of the bookings flexible", FLEXIBLE);
    double small = row(Taker.SCHEDULE, large / 10, FLEXIBLE);
    double nanos = row(Taker.SCHEDULE, large, FLEXIBLE);
    session.print(Scoreboard.atLeast("Calls", 1e9 / nanos, CALLS_A_SECOND, " a second"));
    printGrowth(nanos / small);
  }

  /** Fills two desks, and makes as many calls again to each. */
  static void compare(Desk one, Desk other, int bookings, long seed) {
    Traffic first = new Traffic(one, bookings, 0, seed);
    Traffic second = new Traffic(other, bookings, 0, seed);
    for (int call = 0; call < bookings; call++) {
      if (first.call() != second.call()) {
        throw new IllegalStateException("the schedule and the arrays differ at call " + call);
      }
    }
  }

  private void printGrowth(double growth) {
    session.print(Scoreboard.atMost("A call among ten times as many", growth, GROWTH, "x"));
  }

  /**
   * Returns the nanoseconds of a call. An iteration is a number of calls and not a time, so that a
   * slow desk and a quick one are timed on the very same calls.
   */
  private double row(Taker taker, int bookings, int flexible) {
    int calls = large / (flexible == 0 ? 2 : 4);
    ChainedOptionsBuilder batches =
        new OptionsBuilder()
            .mode(Mode.SingleShotTime)
            .warmupBatchSize(calls)
            .measurementBatchSize(calls);
    RunResult result = run(taker, bookings, flexible, batches);
    double additions = 0;
    for (Desk.Answer answer : Desk.Answer.values()) {
      additions += count(result, answer);
    }
    List<String> shares = new ArrayList<>();
    for (Desk.Answer answer : Desk.Answer.values()) {
      double share = 100 * count(result, answer) / Math.max(1, additions);
      shares.add(String.format(Locale.ROOT, "%.2f%% %s", share, word(answer)));
    }
    double nanos = result.getPrimaryResult().getStatistics().getPercentile(50) / calls;
    session.printf(
        "  %-8s %,9d bookings %,7.0f ns a call; additions: %s",
        word(taker), bookings, nanos, String.join(", ", shares));
    return nanos;
  }

  private RunResult run(Taker taker, int bookings, int flexible, ChainedOptionsBuilder options) {
    options
        .param("taker", taker.name())
        .param("n", Integer.toString(bookings))
        .param("flexible", Integer.toString(flexible))
        .param("seed", Long.toString(session.seed()))
        .jvmArgs(session.flags(1).toArray(String[]::new));
    if (session.quick()) {
      // Filling the desk uses up the first iteration of a timed run.
      TimeValue time = TimeValue.milliseconds(QUICK_MILLIS);
      options.forks(0).warmupIterations(1).warmupTime(time);
      options.measurementIterations(1).measurementTime(time);
    }
    return JmhRun.of(BookingBenchmark.class, word(taker), options).iterator().next();
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }

  private static double count(RunResult result, Desk.Answer answer) {
    return Objects.requireNonNull(result.getSecondaryResults().get(word(answer))).getScore();
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
