package dev.vicinity.formats.internal.write;

import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.solver.Conflict;
import dev.vicinity.solver.Task;
import java.util.List;

/**
 * Why an input has no answer.
 *
 * @param ids the rows that cannot all be placed
 * @param minimal whether the others are known to have a place once any one of them is dropped
 */
public record Reason(List<String> ids, String message, boolean minimal) {
  /** Takes rows of which each has no place even alone. */
  public Reason(List<String> ids, String message) {
    this(ids, message, ids.size() == 1);
  }

  static Reason of(Conflict conflict, TimeAxis axis) {
    return new Reason(
        conflict.tasks().stream().map(Task::name).toList(),
        conflict.message(axis::label),
        conflict.isMinimal());
  }
}
