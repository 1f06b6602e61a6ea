package dev.vicinity.bench.internal.live;

import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.bench.internal.fork.Heap;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * A long run in which time passes and the past is forgotten. The horizon rolls on by its own length
 * in each tenth of the calls, after one such lap that is not reported.
 */
final class Rolling {
  private static final String ANSWER = "rolled";
  private static final int LAPS = 10;
  private static final int CALLS_A_BOOKING = 20;
  private static final int CALLS_A_TICK = 1000;
  private static final int CALLS_A_SAMPLE = 10;
  private static final double HEAP_GROWTH = 1.05;
  private static final double LATENCY_GROWTH = 1.25;

  // A lap's figures.
  private static final int HEAP = 0;
  private static final int MEAN = 1;
  private static final int PERCENTILE = 2;
  private static final int FORGOTTEN = 3;
  private static final int FIGURES = 4;

  private Rolling() {}

  static void run(Session session) throws IOException, InterruptedException {
    int bookings = session.tasks() / 10;
    session.printf(
        "%nA rolling horizon: %,d calls on %,d bookings, %d%% of them flexible",
        (long) LAPS * CALLS_A_BOOKING * bookings, bookings, BookingRows.FLEXIBLE);
    List<String> arguments = List.of(Integer.toString(bookings), Long.toString(session.seed()));
    long[] figures = session.jvm(1).ask(Rolling.class.getName(), arguments, ANSWER);
    session.printf(
        "  %5s %10s %10s %10s %10s", "tenth", "heap MB", "mean ns", "99% ns", "forgotten");
    for (int at = 0; at < figures.length; at += FIGURES) {
      session.printf(
          "  %5d %10.1f %,10d %,10d %,10d",
          1 + at / FIGURES,
          figures[at + HEAP] / 1e6,
          figures[at + MEAN],
          figures[at + PERCENTILE],
          figures[at + FORGOTTEN]);
    }
    session.print("  The median of the last three tenths against that of the first three:");
    session.print(Scoreboard.atMost("Heap", growth(figures, HEAP), HEAP_GROWTH, "x"));
    session.print(Scoreboard.atMost("Mean latency", growth(figures, MEAN), LATENCY_GROWTH, "x"));
    session.print(
        Scoreboard.atMost("99th percentile", growth(figures, PERCENTILE), LATENCY_GROWTH, "x"));
  }

  /** Runs in the child. The mean includes the forgetting, and the percentile is of the calls. */
  public static void main(String[] args) {
    int bookings = Integer.parseInt(args[0]);
    int calls = CALLS_A_BOOKING * bookings;
    long[] samples = new long[calls / CALLS_A_SAMPLE];
    long[] figures = new long[FIGURES * (LAPS + 1)];
    try (ScheduleDesk desk = new ScheduleDesk(bookings)) {
      Traffic traffic = new Traffic(desk, bookings, BookingRows.FLEXIBLE, Long.parseLong(args[1]));
      for (int lap = 0, at = 0; lap <= LAPS; lap++, at += FIGURES) {
        long began = System.nanoTime();
        for (int call = 0; call < calls; call++) {
          if (call % CALLS_A_TICK == 0) {
            traffic.now = ((long) lap * calls + call) * Traffic.horizon(bookings) / calls;
            figures[at + FORGOTTEN] += desk.forgetBefore(traffic.now);
          }
          if (call % CALLS_A_SAMPLE == 0) {
            long before = System.nanoTime();
            traffic.call();
            samples[call / CALLS_A_SAMPLE] = System.nanoTime() - before;
          } else {
            traffic.call();
          }
        }
        figures[at + MEAN] = (System.nanoTime() - began) / calls;
        Arrays.sort(samples);
        figures[at + PERCENTILE] = samples[(int) (0.99 * samples.length)];
        figures[at + HEAP] = Heap.liveBytes();
      }
    }
    ChildJvm.answer(ANSWER, Arrays.copyOfRange(figures, FIGURES, figures.length));
  }

  private static double growth(long[] figures, int figure) {
    return median(figures, FIGURES * (LAPS - 3) + figure) / median(figures, figure);
  }

  private static double median(long[] figures, int first) {
    long[] three = {figures[first], figures[first + FIGURES], figures[first + 2 * FIGURES]};
    Arrays.sort(three);
    return (double) three[1];
  }
}
