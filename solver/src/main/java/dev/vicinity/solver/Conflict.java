package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Refutation;
import java.util.List;
import java.util.function.LongFunction;

/** Why a model has no solution. */
public final class Conflict {
  private static final String NOT_MINIMAL =
      " (the smallest conflict found in the time; it may have tasks to spare)";

  private final List<Task> tasks;
  private final Refutation refutation;

  Conflict(Model model, Refutation refutation) {
    tasks = refutation.tasks().intStream().mapToObj(task -> new Task(model, task)).toList();
    this.refutation = refutation;
  }

  /**
   * Tasks that cannot all be scheduled, even with every other task left out. Empty when the model's
   * other constraints have no solution by themselves.
   */
  public List<Task> tasks() {
    return tasks;
  }

  /** Whether dropping any one of the tasks is known to leave the rest with a schedule. */
  public boolean isMinimal() {
    return refutation.minimal();
  }

  /** The reason, in one line. It says so if the conflict may not be minimal. */
  public String message() {
    return message(Long::toString);
  }

  /** The same, with each point in time as {@code time} writes it: as a date, say. */
  public String message(LongFunction<String> time) {
    return refutation.wording().with(time) + (isMinimal() ? "" : NOT_MINIMAL);
  }

  @Override
  public String toString() {
    return message();
  }
}
