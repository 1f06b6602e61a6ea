package dev.vicinity.formats.internal.table;

import dev.vicinity.solver.Task;
import java.util.List;

/**
 * Time lags between starts: row {@code to[i]} starts no earlier than {@code lag[i]} after row
 * {@code from[i]} does. A negative lag is a maximum delay in the other direction.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Lags(int[] from, int[] to, int[] lag) {
  /** No lags at all. */
  public static final Lags NONE = new Lags(new int[0], new int[0], new int[0]);

  /** Adds the lags to the tasks of a model, which are in the rows' order. */
  public void post(List<Task> tasks) {
    for (int arc = 0; arc < lag.length; arc++) {
      tasks.get(to[arc]).afterStartOf(tasks.get(from[arc]), lag[arc]);
    }
  }
}
