package dev.vicinity.formats.internal.instance;

import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.text.Dialect;
import dev.vicinity.formats.internal.write.Reason;
import java.util.List;
import java.util.Optional;

/** The content of an input file. Its arrays are shared, and nobody writes to them. */
public sealed interface Instance
    permits ScheduleInstance, BinInstance, StripInstance, GraphInstance {
  /** Returns what an answer has a row for, in the plural. */
  String rows();

  /** Returns what to call the value that a goal minimises. */
  String objectiveName(Goal goal);

  /** Returns what to add to the solver's objective and bound to get the user's. */
  default long objectiveOffset(Goal goal) {
    return 0;
  }

  /** Returns what the user should know about how the file was taken, a line each. */
  default List<String> notes() {
    return List.of();
  }

  /** Returns how the file was saved, if it is a table. */
  default Dialect dialect() {
    return Dialect.PLAIN;
  }

  /** Returns the rows that have no place even alone. An instance with any has no model. */
  default Optional<Reason> misfits() {
    return Optional.empty();
  }

  /**
   * Builds the model of an instance that has no misfits. Where there are no tasks, any goal but
   * {@link Goal#NONE} stands for the one objective that the problem has.
   */
  Formulation formulate(Goal goal);
}
