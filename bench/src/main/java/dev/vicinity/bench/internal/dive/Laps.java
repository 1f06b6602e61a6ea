package dev.vicinity.bench.internal.dive;

import dev.vicinity.bench.internal.fork.ChildJvm;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * How a contender is timed, and both ends of the exchange with the child JVMs that do it.
 *
 * @param jvms how many fresh JVMs run, one after the other
 * @param warmUp how long each dives untimed; it always finishes the dive that it is in
 * @param timed how many timed dives follow
 * @param cap when to give up on one dive, and with it on the contender
 */
public record Laps(int jvms, Duration warmUp, int timed, Duration cap) {
  private static final String LAP = "lap ";
  private static final String CAPPED = "capped";
  private static final int ARGUMENTS = 6;

  /** Repeated dives in one JVM, after a warm-up. */
  public static Laps warm(Duration warmUp, int repeats, Duration cap) {
    return new Laps(1, warmUp, repeats, cap);
  }

  /** The first dive of each of several JVMs. */
  public static Laps cold(int repeats, Duration cap) {
    return new Laps(repeats, Duration.ZERO, 1, cap);
  }

  /**
   * Times a contender.
   *
   * @throws IllegalStateException if any timed dive's solution is not the course's
   */
  public Timing time(Contender contender, Course course, ChildJvm jvm)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(contender.settings());
    LongStream.of(
            course.tasks(),
            course.seed(),
            course.capacity(),
            warmUp.toNanos(),
            timed,
            cap.toNanos())
        .forEach(number -> arguments.add(Long.toString(number)));
    List<Double> seconds = new ArrayList<>();
    long failures = 0;
    for (int child = 0; child < jvms; child++) {
      for (String line : jvm.run(contender.mainClass(), arguments)) {
        if (line.equals(CAPPED)) {
          return Timing.capped(contender.name(), cap);
        }
        if (line.startsWith(LAP)) {
          long[] lap = numbers(line.substring(LAP.length()).split(" "));
          int[] starts = Arrays.stream(lap).skip(2).mapToInt(Math::toIntExact).toArray();
          failures = lap[1];
          new Landing(starts, failures).requireStarts(course.starts(), contender.name());
          seconds.add(lap[0] / 1e9);
        }
      }
    }
    return Timing.of(contender.name(), seconds, failures);
  }

  /** Runs in the child: dives as the last arguments say, and prints a line a timed dive. */
  public static void serve(Diver diver, String[] args) {
    long[] order = numbers(Arrays.copyOfRange(args, args.length - ARGUMENTS, args.length));
    TaskTable table = Course.table((int) order[0], order[1], (int) order[2]);
    new Laps(1, Duration.ofNanos(order[3]), (int) order[4], Duration.ofNanos(order[5]))
        .serve(diver, table);
  }

  private void serve(Diver diver, TaskTable table) {
    long began = System.nanoTime();
    for (int done = 0; done < timed; ) {
      boolean counts = System.nanoTime() - began >= warmUp.toNanos();
      // Nobody pays for the garbage of the dive before.
      System.gc();
      long start = System.nanoTime();
      Optional<Landing> landing = diver.dive(table, cap);
      long nanos = System.nanoTime() - start;
      if (landing.isEmpty()) {
        System.out.println(CAPPED);
        return;
      }
      if (counts) {
        String starts =
            Arrays.stream(landing.get().starts())
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
        System.out.println(LAP + nanos + " " + landing.get().failures() + " " + starts);
        done++;
      }
    }
  }

  private static long[] numbers(String[] words) {
    return Arrays.stream(words).mapToLong(Long::parseLong).toArray();
  }
}
