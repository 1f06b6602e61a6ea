package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Refutation;
import java.util.List;

/** Why a model has no solution. */
public final class Conflict {
  private final List<Task> tasks;
  private final String message;

  Conflict(Model model, Refutation refutation) {
    tasks = refutation.tasks().intStream().mapToObj(task -> new Task(model, task)).toList();
    message = refutation.message();
  }

  /** Tasks that cannot all be scheduled. Empty when the proof does not single any out. */
  public List<Task> tasks() {
    return tasks;
  }

  /** The reason, in one line. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return message;
  }
}
