package dev.vicinity.solver.internal.model;

import java.util.BitSet;
import java.util.List;

/**
 * A snapshot of a model. Nobody writes to its arrays, so any number of threads may read them. A
 * solution is an array with a value for each variable.
 */
public final class Problem {
  /** The largest magnitude of any value. */
  public static final int LIMIT = Integer.MAX_VALUE - 1;

  /** The deadline of a task that has none. It lies past {@link #LIMIT}. */
  public static final int NO_DEADLINE = Integer.MAX_VALUE;

  /** Each variable's least value. That of a start variable is its task's release. */
  public final int[] min;

  public final int[] max;

  public final List<String> taskName;

  /** Each task's start variable. */
  public final int[] start;

  /** Each task's duration, as a {@link Term}. */
  public final int[] duration;

  public final int[] deadline;

  /** Each task's presence, as a {@link Term} that is 0 or 1. */
  public final int[] presence;

  public final List<String> resourceName;

  /** Each resource's capacity, as a {@link Term}. */
  public final int[] capacity;

  public final int[] useTask;
  public final int[] useResource;

  /** How much each use takes of its resource, as a {@link Term}. */
  public final int[] useHeight;

  public final int[] linkFrom;
  public final int[] linkTo;
  public final int[] linkLag;

  /** Whether a link's lag counts from its first task's end, or else from its start. */
  public final BitSet linkFromEnd;

  public final List<Constraint> constraints;

  public final Objective objective;

  /** Copies the columns. */
  public Problem(Columns columns) {
    min = columns.min.toIntArray();
    max = columns.max.toIntArray();
    taskName = List.copyOf(columns.taskName);
    start = columns.start.toIntArray();
    duration = columns.duration.toIntArray();
    deadline = columns.deadline.toIntArray();
    presence = columns.presence.toIntArray();
    resourceName = List.copyOf(columns.resourceName);
    capacity = columns.capacity.toIntArray();
    useTask = columns.useTask.toIntArray();
    useResource = columns.useResource.toIntArray();
    useHeight = columns.useHeight.toIntArray();
    linkFrom = columns.linkFrom.toIntArray();
    linkTo = columns.linkTo.toIntArray();
    linkLag = columns.linkLag.toIntArray();
    linkFromEnd = BitSet.valueOf(columns.linkFromEnd.toLongArray());
    constraints = List.copyOf(columns.constraints);
    objective = columns.objective;
  }

  /** The number of tasks. */
  public int tasks() {
    return start.length;
  }

  /** A task's earliest start. */
  public int release(int task) {
    return min[start[task]];
  }

  /** A term's least value. */
  public int least(int term) {
    return Term.value(term, min);
  }

  /** A term's greatest value. */
  public int most(int term) {
    return Term.value(term, max);
  }

  /** The earliest release, which is the makespan when no task is present; 0 with no tasks. */
  public int origin() {
    int origin = tasks() == 0 ? 0 : LIMIT;
    for (int variable : start) {
      origin = Math.min(origin, min[variable]);
    }
    return origin;
  }
}
