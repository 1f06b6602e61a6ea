package dev.vicinity.bench.internal.peak;

import dev.vicinity.formats.internal.table.TaskTable;
import java.time.Duration;
import java.util.Optional;

/** A solver set up for branch and bound in input order, earliest start first. */
public interface Searcher {
  /** A schedule and the peak that its solver claims for it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Schedule(int[] starts, int peak) {}

  /**
   * What a search did.
   *
   * @param nodes the branches taken, left or right, whether they failed or not
   */
  record Effort(long nodes, long failures, Optional<Schedule> best) {}

  /** Builds a model and lowers the peak of a table's one resource from its capacity, for a time. */
  Effort search(TaskTable table, Duration time);
}
