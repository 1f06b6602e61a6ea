package dev.vicinity.bench.internal.dive;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A narrow or wide instance with its capacity, and the first solution that every diver must reach.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Course(Family family, int tasks, long seed, int capacity, int[] starts) {
  /** Returns the tightest narrow course for a size and a seed. */
  public static Course narrow(int tasks, long seed) {
    return tightest(Family.NARROW, tasks, seed);
  }

  /**
   * Returns the course at the least capacity at which time-tabling dives without a failure. It is
   * thus as binding as a backtrack-free dive allows, and no contender has a say in it.
   */
  public static Course tightest(Family family, int tasks, long seed) {
    TaskTable table = family.generate(tasks, seed);
    // A dive that succeeds at one capacity may fail at a higher one, so bisection would not do.
    for (int capacity = 1; ; capacity++) {
      Optional<int[]> starts = new ReferenceDive(table, capacity).run();
      if (starts.isPresent()) {
        return new Course(family, tasks, seed, capacity, starts.get());
      }
    }
  }

  /**
   * Returns the course at a given capacity.
   *
   * @throws IllegalStateException if the dive would have to backtrack
   */
  public static Course at(Family family, int tasks, long seed, int capacity) {
    Optional<int[]> starts = new ReferenceDive(family.generate(tasks, seed), capacity).run();
    if (starts.isEmpty()) {
      throw new IllegalStateException(
          "the dive on %s %d, seed %d, fails at capacity %d"
              .formatted(word(family), tasks, seed, capacity));
    }
    return new Course(family, tasks, seed, capacity, starts.get());
  }

  /** Generates a family's tasks under a capacity. */
  public static TaskTable table(Family family, int tasks, long seed, int capacity) {
    return family.generate(tasks, seed).withCapacity("power", capacity);
  }

  /** Generates the tasks. */
  public TaskTable table() {
    return table(family, tasks, seed, capacity);
  }

  /** Returns a family's name as reports write it. */
  public static String word(Family family) {
    return family.name().toLowerCase(Locale.ROOT);
  }

  /** Counts the tasks that the capacity keeps from starting at their release. */
  public long delayed() {
    int[] releases = table().releases();
    return IntStream.range(0, tasks).filter(task -> starts[task] > releases[task]).count();
  }

  @Override
  public String toString() {
    return "%s %d, seed %d, capacity %d, which delays %d tasks"
        .formatted(word(family), tasks, seed, capacity, delayed());
  }
}
