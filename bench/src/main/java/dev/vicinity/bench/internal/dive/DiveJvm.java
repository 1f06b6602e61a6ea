package dev.vicinity.bench.internal.dive;

import dev.vicinity.bench.internal.fork.ChildJvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** A child JVM in which a {@link DiveServer} dives on demand. Every solution is checked here. */
public final class DiveJvm implements AutoCloseable {
  private static final long PARTING_SECONDS = 10;

  /** One dive that reached the right solution. */
  record Lap(double seconds, long failures) {}

  /** A dive that ended without a solution. The JVM takes no further order. */
  static final class GaveUp extends IOException {
    private static final long serialVersionUID = 1L;

    final Duration after;
    final boolean outOfMemory;

    GaveUp(String contender, Duration after, boolean outOfMemory) {
      super(contender + (outOfMemory ? " ran out of memory" : " had no solution at the cap"));
      this.after = after;
      this.outOfMemory = outOfMemory;
    }
  }

  private final ChildJvm jvm;
  private final Process process;
  private final PrintWriter orders;
  private final BufferedReader answers;
  private final Set<Course> checked = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Starts a JVM for a contender, and for any other that differs from it only in its settings. */
  public DiveJvm(ChildJvm offered, Contender contender) throws IOException {
    jvm = contender.host().apply(offered);
    process = jvm.start(contender.mainClass(), List.of());
    orders = new PrintWriter(process.outputWriter(StandardCharsets.UTF_8), true);
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  /** Dives once. Throws {@link IllegalStateException} if the solution is not the course's. */
  Lap dive(Contender contender, Course course, Duration cap)
      throws IOException, InterruptedException {
    List<String> order = new ArrayList<>();
    List.of(course.family(), course.tasks(), course.seed(), course.capacity(), cap.toNanos())
        .forEach(word -> order.add(word.toString()));
    order.addAll(contender.settings());
    orders.println(String.join(" ", order));
    for (String line = answers.readLine(); line != null; line = answers.readLine()) {
      String[] words = line.split(" ", -1);
      // Any other line is the JVM's own logging.
      if (words[0].equals(DiveServer.LAP)) {
        return check(words, contender, course);
      }
      if (words[0].equals(DiveServer.CAPPED) || words[0].equals(DiveServer.OUT_OF_MEMORY)) {
        Duration after = Duration.ofNanos(Long.parseLong(words[1]));
        throw new GaveUp(contender.name(), after, words[0].equals(DiveServer.OUT_OF_MEMORY));
      }
    }
    throw new IOException(
        "%s exited with status %d under %s"
            .formatted(contender.name(), process.waitFor(), jvm.flags()));
  }

  private Lap check(String[] words, Contender contender, Course course) {
    long failures = Long.parseLong(words[2]);
    int[] starts = Arrays.stream(words, 3, words.length).mapToInt(Integer::parseInt).toArray();
    if (checked.add(course) || starts.length > 0) {
      new Landing(starts, failures).requireStarts(course.starts(), contender.name());
    }
    return new Lap(Long.parseLong(words[1]) / 1e9, failures);
  }

  /** Lets the child remove its temporary files, and returns only once it is gone. */
  @Override
  public void close() {
    orders.close();
    process.onExit().completeOnTimeout(process, PARTING_SECONDS, TimeUnit.SECONDS).join();
    process.destroyForcibly().onExit().join();
  }
}
