package dev.vicinity.formats.internal.write;

import dev.vicinity.solver.Conflict;
import dev.vicinity.solver.Task;
import java.util.List;

/**
 * Why an input has no answer.
 *
 * @param ids the rows that cannot all be placed, or none if the proof does not single any out
 */
public record Reason(List<String> ids, String message) {
  static Reason of(Conflict conflict) {
    return new Reason(conflict.tasks().stream().map(Task::name).toList(), conflict.message());
  }
}
