package dev.vicinity.bench.internal.dive;

import dev.vicinity.formats.internal.table.TaskTable;
import java.time.Duration;
import java.util.Optional;

/** A solver set up for the dive. One call is the span that is timed. */
public interface Diver {
  /**
   * Builds a model of a feasible table with one resource, dives, and reads the starts. Nothing is
   * kept from one call to the next.
   *
   * @return the first solution, or empty if the cap came first
   */
  Optional<Landing> dive(TaskTable table, Duration cap);
}
