package dev.vicinity.bench.internal.peak;

import dev.vicinity.bench.internal.dive.Contender;
import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.bench.internal.peak.Searcher.Effort;
import dev.vicinity.bench.internal.peak.Searcher.Schedule;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * A timed search on the narrow family, and both ends of the exchange with the JVM that runs it.
 *
 * @param bound the highest peak allowed at the start
 * @param warmUp the length of an untimed search that comes first
 */
public record Sprint(int tasks, long seed, int bound, Duration warmUp, Duration time) {
  private static final String ANSWER = "searched";
  private static final int ARGUMENTS = 5;
  private static final int NO_PEAK = -1;

  /** A contender's counts, over the seconds from the arrays to its return. */
  public record Pace(String name, double seconds, long nodes, long failures, OptionalInt peak) {
    /** Nodes a second. */
    public double rate() {
      return nodes / seconds;
    }
  }

  /** Runs a contender, whose JVM fails if its best schedule is wrong. */
  public Pace run(Contender contender, ChildJvm jvm) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(contender.settings());
    List.of(tasks, seed, bound, warmUp.toNanos(), time.toNanos())
        .forEach(number -> arguments.add(number.toString()));
    long[] answer = contender.host().apply(jvm).ask(contender.mainClass(), arguments, ANSWER);
    OptionalInt peak = answer[3] == NO_PEAK ? OptionalInt.empty() : OptionalInt.of((int) answer[3]);
    return new Pace(contender.name(), answer[0] / 1e9, answer[1], answer[2], peak);
  }

  /** Runs in the child: searches as the last arguments say, and prints the counts. */
  public static void serve(Searcher searcher, String[] args) {
    long[] order =
        Arrays.stream(args, args.length - ARGUMENTS, args.length)
            .mapToLong(Long::parseLong)
            .toArray();
    TaskTable table = Course.table(Family.NARROW, (int) order[0], order[1], (int) order[2]);
    if (order[3] > 0) {
      searcher.search(table, Duration.ofNanos(order[3]));
    }
    System.gc();
    long began = System.nanoTime();
    Effort effort = searcher.search(table, Duration.ofNanos(order[4]));
    long nanos = System.nanoTime() - began;
    effort.best().ifPresent(best -> check(table, best));
    int peak = effort.best().map(Schedule::peak).orElse(NO_PEAK);
    ChildJvm.answer(ANSWER, nanos, effort.nodes(), effort.failures(), peak);
  }

  /** Throws {@link IllegalStateException} unless a schedule is valid and has the peak it claims. */
  static void check(TaskTable table, Schedule schedule) {
    int[] load = new int[Arrays.stream(table.deadlines()).max().orElse(0)];
    for (int task = 0; task < table.size(); task++) {
      int start = schedule.starts()[task];
      int end = start + table.durations()[task];
      if (start < table.releases()[task] || end > table.deadlines()[task]) {
        throw new IllegalStateException("task " + (task + 1) + " is outside its window");
      }
      for (int instant = start; instant < end; instant++) {
        load[instant] += table.resources().get(0).demands()[task];
      }
    }
    int peak = Arrays.stream(load).max().orElse(0);
    int capacity = table.resources().get(0).capacity();
    if (peak != schedule.peak() || peak > capacity) {
      throw new IllegalStateException(
          "a peak of %d is called %d, under a bound of %d"
              .formatted(peak, schedule.peak(), capacity));
    }
  }
}
