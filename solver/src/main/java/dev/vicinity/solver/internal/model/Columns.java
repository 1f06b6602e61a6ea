package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/** The growing columns of a model under construction. {@link Problem} says what each holds. */
public final class Columns {
  public final IntArrayList min = new IntArrayList();
  public final IntArrayList max = new IntArrayList();

  public final List<String> taskName = new ArrayList<>();
  public final IntArrayList start = new IntArrayList();
  public final IntArrayList duration = new IntArrayList();
  public final IntArrayList deadline = new IntArrayList();
  public final IntArrayList presence = new IntArrayList();

  public final List<String> resourceName = new ArrayList<>();
  public final IntArrayList capacity = new IntArrayList();

  public final List<CapacityPeriod> shifts = new ArrayList<>();
  public final IntArrayList useTask = new IntArrayList();
  public final IntArrayList useResource = new IntArrayList();
  public final IntArrayList useHeight = new IntArrayList();

  public final IntArrayList linkFrom = new IntArrayList();
  public final IntArrayList linkTo = new IntArrayList();
  public final IntArrayList linkLag = new IntArrayList();
  public final BitSet linkFromEnd = new BitSet();

  public final List<Exclusion> exclusions = new ArrayList<>();

  /** Each gives an immutable copy of a constraint, which may still be growing. */
  public final List<Supplier<Constraint>> constraints = new ArrayList<>();

  public Objective objective = Objective.NONE;

  /** How many of the last tasks are not {@linkplain Problem#listedTasks listed}. */
  public int unlisted;

  /** A copy that can grow apart. */
  public Columns copy() {
    Columns copy = new Columns();
    for (int k = 0; k < integers().size(); k++) {
      copy.integers().get(k).addAll(integers().get(k));
    }
    copy.taskName.addAll(taskName);
    copy.resourceName.addAll(resourceName);
    copy.shifts.addAll(shifts);
    copy.linkFromEnd.or(linkFromEnd);
    copy.exclusions.addAll(exclusions);
    copy.constraints.addAll(constraints);
    copy.objective = objective;
    copy.unlisted = unlisted;
    return copy;
  }

  /** Adds a task with a start variable and terms for its sizes, and returns its index. */
  public int addTask(String name, int startVariable, int length, int latestEnd, int present) {
    taskName.add(name);
    start.add(startVariable);
    duration.add(length);
    deadline.add(latestEnd);
    presence.add(present);
    return start.size() - 1;
  }

  /** Adds a resource whose capacity is a term, and returns its index. */
  public int addResource(String name, int most) {
    resourceName.add(name);
    capacity.add(most);
    return capacity.size() - 1;
  }

  /** Lets a task take a height, which is a term, of a resource. */
  public void addUse(int task, int resource, int height) {
    useTask.add(task);
    useResource.add(resource);
    useHeight.add(height);
  }

  /** Makes a task start at least a lag after another's start or end. */
  public void addLink(int from, int to, int lag, boolean fromEnd) {
    linkFromEnd.set(linkFrom.size(), fromEnd);
    linkFrom.add(from);
    linkTo.add(to);
    linkLag.add(lag);
  }

  /** Gives a resource another capacity in [from, to). */
  public void addShift(int resource, int from, int to, int level) {
    shifts.add(new CapacityPeriod(resource, from, to, level));
  }

  /** Adds a variable and returns its index. */
  public int addVariable(int least, int most) {
    min.add(least);
    max.add(most);
    return min.size() - 1;
  }

  private List<IntArrayList> integers() {
    return List.of(
        min,
        max,
        start,
        duration,
        deadline,
        presence,
        capacity,
        useTask,
        useResource,
        useHeight,
        linkFrom,
        linkTo,
        linkLag);
  }
}
