package dev.vicinity.bench.internal.dive;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Function;

/**
 * The child's end of a {@link DiveJvm}. It reads an order a line, dives once, and answers in a
 * line.
 *
 * <p>An order is the family, tasks, seed, capacity, cap in nanoseconds, and the diver's settings.
 * An answer is a keyword and the nanoseconds taken. A lap adds the failures, and then the starts
 * unless they are those of the last answer about that table.
 */
public final class DiveServer {
  static final String LAP = "lap";
  static final String CAPPED = "capped";
  static final String OUT_OF_MEMORY = "out-of-memory";

  private final Function<List<String>, Diver> divers;
  private final Map<List<String>, TaskTable> tables = new HashMap<>();
  private final Map<List<String>, int[]> told = new HashMap<>();
  private final Timer timer = new Timer(true);

  private DiveServer(Function<List<String>, Diver> divers) {
    this.divers = divers;
  }

  /** Serves until standard input ends, with a diver made from each order's settings. */
  public static void serve(Function<List<String>, Diver> divers) throws IOException {
    DiveServer server = new DiveServer(divers);
    BufferedReader orders =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String order = orders.readLine(); order != null; order = orders.readLine()) {
      server.obey(List.of(order.split(" ", -1)));
    }
  }

  private void obey(List<String> order) {
    List<String> instance = order.subList(0, 4);
    TaskTable table = tables.computeIfAbsent(instance, DiveServer::generate);
    Duration cap = Duration.ofNanos(Long.parseLong(order.get(4)));
    Diver diver = divers.apply(order.subList(5, order.size()));
    // Nobody pays for the garbage of the dive before.
    System.gc();
    Alarm alarm = new Alarm(cap);
    timer.schedule(alarm, cap.toMillis());
    long began = System.nanoTime();
    String answer;
    try {
      Optional<Landing> landing = diver.dive(table, cap);
      long nanos = System.nanoTime() - began;
      if (!alarm.cancel()) {
        return;
      }
      answer = landing.isPresent() ? lap(nanos, landing.get(), instance) : CAPPED + " " + nanos;
    } catch (OutOfMemoryError full) {
      alarm.cancel();
      answer = OUT_OF_MEMORY + " " + (System.nanoTime() - began);
    }
    System.out.println(answer);
  }

  private String lap(long nanos, Landing landing, List<String> instance) {
    StringBuilder line = new StringBuilder(LAP + " " + nanos + " " + landing.failures());
    if (!Arrays.equals(landing.starts(), told.put(instance, landing.starts()))) {
      for (int start : landing.starts()) {
        line.append(' ').append(start);
      }
    }
    return line.toString();
  }

  private static TaskTable generate(List<String> instance) {
    return Course.table(
        Family.valueOf(instance.get(0)),
        Integer.parseInt(instance.get(1)),
        Long.parseLong(instance.get(2)),
        Integer.parseInt(instance.get(3)));
  }

  /**
   * Ends the JVM at the cap. A peer looks at its own limit only between nodes, which can be long.
   */
  private static final class Alarm extends TimerTask {
    private final Duration cap;

    Alarm(Duration cap) {
      this.cap = cap;
    }

    @Override
    public void run() {
      System.out.println(CAPPED + " " + cap.toNanos());
      System.exit(0);
    }
  }
}
