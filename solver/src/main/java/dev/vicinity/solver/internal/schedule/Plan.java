package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A relaxation of a problem: only the tasks that must be present, at their least sizes, under the
 * greatest capacities. Its bounds and conflicts hold for the problem. Its schedules solve the
 * problem when no variable is contested. Tasks are renumbered from 0.
 */
public final class Plan {
  public final Problem problem;
  public final int size;

  /** Each task's index in the problem. */
  public final int[] source;

  public final int[] duration;

  /** The most that each resource offers at any time. */
  public final int[] capacity;

  /** A task's uses run from its entry here to the next, with one use a resource and none empty. */
  public final int[] firstUse;

  public final int[] useTask;
  public final int[] useResource;
  public final long[] useHeight;
  public final Groups usesByResource;

  /** The precedences between starts. */
  public final Network forward;

  /** The precedences in mirrored time, where a task starts at minus its end. */
  public final Network backward;

  /** What the calendars allow, forward and in mirrored time. */
  public final Calendars calendars;

  public final Calendars mirroredCalendars;

  /** Relaxes a problem, in linear time. */
  public Plan(Problem problem) {
    this.problem = problem;
    source =
        IntStream.range(0, problem.listedTasks)
            .filter(task -> problem.least(problem.presence[task]) == 1)
            .toArray();
    size = source.length;
    duration = Arrays.stream(source).map(task -> problem.least(problem.duration[task])).toArray();
    capacity = Arrays.stream(problem.capacity).map(problem::most).toArray();

    firstUse = new int[size + 1];
    IntArrayList tasks = new IntArrayList();
    IntArrayList resources = new IntArrayList();
    LongArrayList heights = new LongArrayList();
    mergeUses(tasks, resources, heights);
    useTask = tasks.toIntArray();
    useResource = resources.toIntArray();
    useHeight = heights.toLongArray();
    usesByResource = new Groups(useResource, capacity.length);

    forward = network();
    backward = forward.mirror(duration);
    calendars = new Calendars(this, false);
    mirroredCalendars = new Calendars(this, true);
  }

  private void mergeUses(IntArrayList tasks, IntArrayList resources, LongArrayList heights) {
    Groups declared = new Groups(problem.useTask, problem.tasks());
    int[] lastUse = new int[capacity.length];
    Arrays.fill(lastUse, -1);
    for (int task = 0; task < size; task++) {
      for (int k = declared.first[source[task]]; k < declared.first[source[task] + 1]; k++) {
        int resource = problem.useResource[declared.members[k]];
        int height = problem.least(problem.useHeight[declared.members[k]]);
        if (lastUse[resource] >= firstUse[task]) {
          heights.set(lastUse[resource], heights.getLong(lastUse[resource]) + height);
        } else if (height > 0 && duration[task] > 0) {
          lastUse[resource] = tasks.size();
          tasks.add(task);
          resources.add(resource);
          heights.add(height);
        }
      }
      firstUse[task + 1] = tasks.size();
    }
  }

  private Network network() {
    int[] renumbered = new int[problem.tasks()];
    Arrays.fill(renumbered, -1);
    for (int task = 0; task < size; task++) {
      renumbered[source[task]] = task;
    }
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    LongArrayList lag = new LongArrayList();
    for (int link = 0; link < problem.linkFrom.length; link++) {
      int first = renumbered[problem.linkFrom[link]];
      int second = renumbered[problem.linkTo[link]];
      if (first >= 0 && second >= 0) {
        from.add(first);
        to.add(second);
        lag.add((problem.linkFromEnd.get(link) ? duration[first] : 0L) + problem.linkLag[link]);
      }
    }
    return Network.of(size, from.toIntArray(), to.toIntArray(), lag.toLongArray());
  }

  /** A task's earliest start, as declared. */
  public int release(int task) {
    return problem.release(source[task]);
  }

  /** A task's latest end as declared, or {@link Problem#NO_DEADLINE}. */
  public int deadline(int task) {
    return problem.deadline[source[task]];
  }

  /** Whether a task takes some of a resource. */
  public boolean uses(int task, int resource) {
    for (int use = firstUse[task]; use < firstUse[task + 1]; use++) {
      if (useResource[use] == resource) {
        return true;
      }
    }
    return false;
  }

  /** A resource's capacity over time, whether it changes or not. */
  public Calendar calendar(int resource) {
    Calendar varying = calendars.of(resource);
    return varying == null ? Calendar.constant(capacity[resource]) : varying;
  }

  /** A task's name. */
  public String name(int task) {
    return problem.taskName.get(source[task]);
  }

  /** Each task's duration times the sum of the parts that it takes of the capacities. */
  public float[] energyShares() {
    float[] shares = new float[size];
    for (int use = 0; use < useTask.length; use++) {
      int task = useTask[use];
      shares[task] += (float) useHeight[use] / capacity[useResource[use]] * duration[task];
    }
    return shares;
  }

  /** A use's height times its task's duration. The height must be within the capacity. */
  long energy(int use) {
    return useHeight[use] * duration[useTask[use]];
  }
}
