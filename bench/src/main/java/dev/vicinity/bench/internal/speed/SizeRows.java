package dev.vicinity.bench.internal.speed;

import dev.vicinity.bench.internal.dive.Course;
import dev.vicinity.bench.internal.dive.Laps.Entry;
import dev.vicinity.bench.internal.dive.Scoreboard;
import dev.vicinity.bench.internal.dive.Timing;
import dev.vicinity.formats.internal.generate.Family;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The largest dive: its time and memory against a tenth of the size, and its bytes a task. */
final class SizeRows {
  private static final List<Family> FAMILIES = List.of(Family.NARROW, Family.WIDE);
  private static final int CAPACITY = 150;
  private static final double TIME_RATIO = 12;
  private static final double MEMORY_RATIO = 11;
  private static final double BYTES_A_TASK = 400;
  private static final int ENOUGH_SECONDS = 10;

  private final Setup setup;
  private final int large;
  private final Map<Family, Footprint> largest = new EnumMap<>(Family.class);

  SizeRows(Setup setup) {
    this.setup = setup;
    large = setup.scale().large();
  }

  void growth() throws IOException, InterruptedException {
    int small = large / 10;
    for (Family family : FAMILIES) {
      setup.heading(
          "Ten times the tasks, by turns in one JVM: %s, seed %d, capacity %d"
              .formatted(Course.word(family), setup.seed(), CAPACITY));
      setup.print(Scoreboard.HEADINGS);
      List<Entry> entries = List.of(entry(family, small), entry(family, large));
      List<Timing> timings =
          setup.laps(ENOUGH_SECONDS, Setup.OWN_CAP).interleave(entries, setup.jvm());
      timings.forEach(timing -> setup.print(Scoreboard.row(timing)));
      double few = weigh(family, small).total();
      double many = weighLargest(family).total();
      setup.printf("  Live heap: %.1f MB and %.1f MB", few / 1e6, many / 1e6);
      double slower = timings.get(1).median() / timings.get(0).median();
      setup.print(Scoreboard.atMost("Time ratio", slower, TIME_RATIO, "x"));
      setup.print(Scoreboard.atMost("Memory ratio", many / few, MEMORY_RATIO, "x"));
    }
  }

  void heap() throws IOException, InterruptedException {
    setup.heading(
        "Live heap a task: %d tasks, seed %d, capacity %d"
            .formatted(large, setup.seed(), CAPACITY));
    setup.print("  After a full collection at the bottom of the dive, less the empty JVM's heap.");
    setup.print("  Counted: the input arrays and names, model, engine, graph, trail and solution.");
    for (Family family : FAMILIES) {
      Footprint bytes = weighLargest(family);
      String measure =
          "%s, with %d bytes of input".formatted(Course.word(family), bytes.input() / large);
      double each = (double) bytes.total() / large;
      setup.print(Scoreboard.atMost(measure, each, BYTES_A_TASK, " bytes"));
    }
  }

  private Entry entry(Family family, int tasks) {
    Course course = Course.at(family, tasks, setup.seed(), CAPACITY);
    return new Entry(Setup.VICINITY.named(tasks + " tasks"), course);
  }

  private Footprint weighLargest(Family family) throws IOException, InterruptedException {
    Footprint bytes = largest.get(family);
    if (bytes == null) {
      bytes = weigh(family, large);
      largest.put(family, bytes);
    }
    return bytes;
  }

  private Footprint weigh(Family family, int tasks) throws IOException, InterruptedException {
    return Footprint.of(family, tasks, setup.seed(), CAPACITY, setup.jvm());
  }
}
