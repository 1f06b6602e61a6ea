package dev.vicinity.choco;

import java.util.List;
import java.util.Objects;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.SolverException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Task;

/**
 * Constraints that Vicinity propagates inside a Choco 6 model. Write {@code
 * Vicinity.cumulative(...)} for {@code model.cumulative(...)}, and post or reify the result.
 *
 * <p>They run on the solver's thread and need no closing. Under clause learning (LCG) they explain
 * their deductions. Each method throws a {@link SolverException} for arrays of different lengths,
 * variables of different models, and values below -2,147,483,646.
 */
public final class Vicinity {
  private Vicinity() {}

  /**
   * At every time, the heights of the performed tasks that are running total at most the capacity.
   *
   * <p>A performed task has {@code start + duration = end} and a duration of at least 0. The start,
   * duration and end of any other task are free. The capacity is at least 0. So is each height,
   * unless its task is already sure to use nothing when this is called.
   */
  public static Constraint cumulative(Task[] tasks, IntVar[] heights, IntVar capacity) {
    return cumulative(tasks, heights, capacity, false, false);
  }

  /** As {@link #cumulative(Task[], IntVar[], IntVar)}, for lists. */
  public static Constraint cumulative(List<Task> tasks, List<IntVar> heights, IntVar capacity) {
    return cumulative(tasks.toArray(new Task[0]), heights.toArray(new IntVar[0]), capacity);
  }

  /**
   * As {@link #cumulative(Task[], IntVar[], IntVar)}. Either flag adds Vicinity's energy reasoning
   * to its time-tabling, which may prune more and never changes the solutions.
   */
  public static Constraint cumulative(
      Task[] tasks, IntVar[] heights, IntVar capacity, boolean energy, boolean disjunctiveEnergy) {
    requireOneEach(tasks.length, heights.length, "heights");
    Resource.Builder resource = new Resource.Builder(capacity);
    for (int i = 0; i < tasks.length; i++) {
      resource.add(element(tasks, i, "tasks"), element(heights, i, "heights"));
    }
    return constraint(resource.build(), energy || disjunctiveEnergy);
  }

  /**
   * As {@link #cumulative(Task[], IntVar[], IntVar)}, for tasks of fixed sizes. There must be at
   * least one, since the starts are what names the model.
   */
  public static Constraint cumulative(
      IntVar[] starts, int[] durations, int[] heights, int capacity) {
    requireOneEach(starts.length, durations.length, "durations");
    requireOneEach(starts.length, heights.length, "heights");
    if (starts.length == 0) {
      throw new SolverException("cumulative over starts needs at least one, to know its model");
    }
    Model model = element(starts, 0, "starts").getModel();
    Resource.Builder resource = new Resource.Builder(model.intVar(capacity));
    for (int i = 0; i < starts.length; i++) {
      resource.add(
          element(starts, i, "starts"), model.intVar(durations[i]), model.intVar(heights[i]));
    }
    return constraint(resource.build(), false);
  }

  private static Constraint constraint(Resource resource, boolean energy) {
    return new Constraint("VICINITY_CUMULATIVE", new CumulativePropagator(resource, energy));
  }

  private static void requireOneEach(int tasks, int count, String what) {
    if (tasks != count) {
      throw new SolverException("cumulative has " + tasks + " tasks but " + count + " " + what);
    }
  }

  private static <T> T element(T[] array, int index, String name) {
    return Objects.requireNonNull(array[index], () -> name + "[" + index + "] is null");
  }
}
