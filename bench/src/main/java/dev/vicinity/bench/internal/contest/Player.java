package dev.vicinity.bench.internal.contest;

import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.table.Goal;
import java.util.function.Consumer;

/** An entrant as its own JVM runs it. */
interface Player {
  /**
   * Puts an instance in the form that the solver's model is built from, which is not timed. Returns
   * the timed part: building the model, solving it and reporting.
   */
  Consumer<Stopwatch> prepare(Instance instance, Goal goal);
}
