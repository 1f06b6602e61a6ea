package dev.vicinity.bench.internal.dive;

import dev.vicinity.bench.internal.dive.DiveJvm.GaveUp;
import dev.vicinity.bench.internal.dive.DiveJvm.Lap;
import dev.vicinity.bench.internal.fork.ChildJvm;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a contender is timed. Each method throws {@link IllegalStateException} if any dive's solution
 * is not the course's.
 *
 * @param jvms how many fresh JVMs run, one after the other
 * @param warmUp how long each dives untimed; it always finishes the dive that it is in
 * @param timed how many timed dives follow
 * @param enough the time after which no further timed dive begins
 * @param cap when to give up on one dive, and with it on the contender
 */
public record Laps(int jvms, Duration warmUp, int timed, Duration enough, Duration cap) {
  private static final Duration NEVER = Duration.ofNanos(Long.MAX_VALUE);

  /** A contender on a course. */
  public record Entry(Contender contender, Course course) {}

  /** Repeated dives in one JVM, after a warm-up. */
  public static Laps warm(Duration warmUp, int repeats, Duration cap) {
    return new Laps(1, warmUp, repeats, NEVER, cap);
  }

  /** The first dive of each of several JVMs. */
  public static Laps cold(int repeats, Duration cap) {
    return new Laps(repeats, Duration.ZERO, 1, NEVER, cap);
  }

  /** Times a contender in fresh JVMs. */
  public Timing time(Contender contender, Course course, ChildJvm jvm)
      throws IOException, InterruptedException {
    List<Lap> laps = new ArrayList<>();
    for (int count = 0; count < jvms; count++) {
      try (DiveJvm child = new DiveJvm(jvm, contender)) {
        laps.addAll(run(List.of(new Entry(contender, course)), child).get(0));
      } catch (GaveUp end) {
        return capped(contender, end);
      }
    }
    return summary(contender, laps);
  }

  /** Times a contender in a JVM that is running, and is of no more use if the timing is capped. */
  public Timing time(Contender contender, Course course, DiveJvm child)
      throws IOException, InterruptedException {
    try {
      return summary(contender, run(List.of(new Entry(contender, course)), child).get(0));
    } catch (GaveUp end) {
      return capped(contender, end);
    }
  }

  /**
   * Times variants of one contender by turns in one JVM, so that they share the compiled code and
   * the machine's moods.
   *
   * @throws IOException also if one of them reaches the cap
   */
  public List<Timing> interleave(List<Entry> entries, ChildJvm jvm)
      throws IOException, InterruptedException {
    try (DiveJvm child = new DiveJvm(jvm, entries.get(0).contender())) {
      List<List<Lap>> laps = run(entries, child);
      return IntStream.range(0, entries.size())
          .mapToObj(i -> summary(entries.get(i).contender(), laps.get(i)))
          .toList();
    }
  }

  private List<List<Lap>> run(List<Entry> entries, DiveJvm child)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    for (long spent = 0; spent < warmUp.toNanos(); spent = System.nanoTime() - began) {
      for (Entry entry : entries) {
        child.dive(entry.contender(), entry.course(), cap);
      }
    }
    List<List<Lap>> laps = new ArrayList<>();
    entries.forEach(entry -> laps.add(new ArrayList<>()));
    long warm = System.nanoTime();
    int round = 0;
    do {
      for (int turn = 0; turn < entries.size(); turn++) {
        // Each goes first in its turn.
        int i = (round + turn) % entries.size();
        laps.get(i).add(child.dive(entries.get(i).contender(), entries.get(i).course(), cap));
      }
      round++;
    } while (round < timed && System.nanoTime() - warm < enough.toNanos());
    return laps;
  }

  private static Timing summary(Contender contender, List<Lap> laps) {
    List<Double> seconds = laps.stream().map(Lap::seconds).toList();
    return Timing.of(contender.name(), seconds, laps.get(0).failures());
  }

  private static Timing capped(Contender contender, GaveUp end) {
    return Timing.capped(contender.name() + (end.outOfMemory ? " (heap full)" : ""), end.after);
  }
}
