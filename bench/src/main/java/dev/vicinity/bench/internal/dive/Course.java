package dev.vicinity.bench.internal.dive;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A narrow instance with its capacity, and the first solution that every diver must reach.
 *
 * <p>The capacity is the least at which time-tabling dives without a failure. It is thus as binding
 * as a backtrack-free dive allows, and no contender has a say in it.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Course(int tasks, long seed, int capacity, int[] starts) {
  /** Returns the course for a size and a seed. */
  public static Course narrow(int tasks, long seed) {
    TaskTable table = Family.NARROW.generate(tasks, seed);
    // A dive that succeeds at one capacity may fail at a higher one, so bisection would not do.
    for (int capacity = 1; ; capacity++) {
      Optional<int[]> starts = new ReferenceDive(table, capacity).run();
      if (starts.isPresent()) {
        return new Course(tasks, seed, capacity, starts.get());
      }
    }
  }

  static TaskTable table(int tasks, long seed, int capacity) {
    return Family.NARROW.generate(tasks, seed).withCapacity("power", capacity);
  }

  /** Generates the tasks. */
  public TaskTable table() {
    return table(tasks, seed, capacity);
  }

  /** Counts the tasks that the capacity keeps from starting at their release. */
  public long delayed() {
    int[] releases = table().releases();
    return IntStream.range(0, tasks).filter(task -> starts[task] > releases[task]).count();
  }
}
