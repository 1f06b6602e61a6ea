package dev.vicinity.solver.internal.improve.core;

import dev.vicinity.solver.internal.model.Hint;
import dev.vicinity.solver.internal.model.Problem;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plain schedule that every solution of a problem contains, if its sizes are the chosen ones.
 * Task i of it starts at its variable i.
 *
 * @param problem the schedule
 * @param variables for each task, the whole problem's variable for its start. A last task that
 *     stands for the makespan has none
 * @param sizes by variable of the whole problem: its chosen value, or {@link Hint#UNKNOWN}
 * @param offset what the whole problem's cost exceeds this one's by, at the least
 * @param bounding whether that is proved. Otherwise the cost here is only a guide
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record Core(Problem problem, int[] variables, int[] sizes, long offset, boolean bounding) {
  /** Whether some values of the whole problem have the chosen sizes. */
  public boolean hasSizesOf(int[] values) {
    return IntStream.range(0, sizes.length)
        .allMatch(v -> sizes[v] == Hint.UNKNOWN || sizes[v] == values[v]);
  }

  /** The starts that some values of the whole problem give, with a time for the makespan. */
  public int[] starts(int[] values, long makespan) {
    int[] starts = new int[problem.tasks()];
    Arrays.setAll(
        starts, task -> task < variables.length ? values[variables[task]] : (int) makespan);
    return starts;
  }

  /** What a schedule asks of the whole problem's variables. */
  int[] wishes(int[] starts) {
    int[] wishes = sizes.clone();
    for (int task = 0; task < variables.length; task++) {
      wishes[variables[task]] = starts[task];
    }
    return wishes;
  }
}
