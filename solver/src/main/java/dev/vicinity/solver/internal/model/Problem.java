package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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

  /**
   * How many of the first tasks the user made as tasks. The others were given as variables: they
   * have no deadline and no link, may end past the limit, and do not count for the makespan.
   */
  public final int listedTasks;

  /**
   * The start variables that anything reads besides their own listed task. A search is free to move
   * the other starts earlier, but must try every value of these.
   */
  public final BitSet tiedStarts;

  public final List<String> taskName;

  /** Each task's start variable. */
  public final int[] start;

  /** Each task's duration, as a {@link Term}. */
  public final int[] duration;

  public final int[] deadline;

  /** Each task's presence, as a {@link Term} that is 0 or 1. */
  public final int[] presence;

  public final List<String> resourceName;

  /** Each resource's capacity, as a {@link Term}: its highest, if it changes over time. */
  public final int[] capacity;

  /** The changes of capacity, as they were declared. */
  public final List<CapacityPeriod> shifts;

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

  private final int origin;
  private final List<Exclusion> exclusions;
  private final int firstExclusion;
  private final int[] usualCapacity;

  /** By resource, and empty if there are no shifts. */
  private final @Nullable Calendar[] availability;

  /** Copies the columns. */
  public Problem(Columns columns) {
    min = columns.min.toIntArray();
    max = columns.max.toIntArray();
    taskName = List.copyOf(columns.taskName);
    start = columns.start.toIntArray();
    duration = columns.duration.toIntArray();
    deadline = columns.deadline.toIntArray();
    presence = columns.presence.toIntArray();
    exclusions = List.copyOf(columns.exclusions);
    firstExclusion = columns.capacity.size();
    int uses = columns.useTask.size();
    for (Exclusion exclusion : exclusions) {
      uses = Math.addExact(uses, exclusion.tasks().size());
    }
    resourceName = new ArrayList<>(columns.resourceName);
    capacity = columns.capacity.toArray(new int[firstExclusion + exclusions.size()]);
    useTask = columns.useTask.toArray(new int[uses]);
    useResource = columns.useResource.toArray(new int[uses]);
    useHeight = columns.useHeight.toArray(new int[uses]);
    appendExclusions(columns.useTask.size());
    shifts = List.copyOf(columns.shifts);
    usualCapacity = hasShifts() ? capacity.clone() : capacity;
    availability = new Calendar[hasShifts() ? capacity.length : 0];
    if (hasShifts()) {
      layOutShifts();
    }
    linkFrom = columns.linkFrom.toIntArray();
    linkTo = columns.linkTo.toIntArray();
    linkLag = columns.linkLag.toIntArray();
    linkFromEnd = BitSet.valueOf(columns.linkFromEnd.toLongArray());
    constraints = columns.constraints.stream().map(Supplier::get).toList();
    objective = columns.objective;
    listedTasks = start.length - columns.unlisted;
    BitSet sizes = sizeVariables();
    sizes.stream().forEach(size -> min[size] = Math.max(0, min[size]));
    tiedStarts = tasks() == 0 ? new BitSet() : startsAmongRead(sizes);
    origin = IntStream.range(0, listedTasks).map(this::release).min().orElse(0);
  }

  private BitSet startsAmongRead(BitSet read) {
    constraints.forEach(constraint -> constraint.scope().forEach(read::set));
    objective.variables().forEach(read::set);
    Arrays.stream(start, listedTasks, start.length).forEach(read::set);
    if (!read.isEmpty()) {
      read.and(startVariables());
    }
    return read;
  }

  /** A new set of the variables that are durations, heights, presences or capacities. */
  public BitSet sizeVariables() {
    return Term.variablesOf(duration, useHeight, presence, capacity);
  }

  /** A new set of the variables that are starts. */
  public BitSet startVariables() {
    BitSet starts = new BitSet(min.length);
    for (int variable : start) {
      starts.set(variable);
    }
    return starts;
  }

  private void appendExclusions(int firstUse) {
    int use = firstUse;
    for (int resource = firstExclusion; resource < capacity.length; resource++) {
      IntList tasks = exclusions.get(resource - firstExclusion).tasks();
      resourceName.add("disjunctive " + (resource - firstExclusion + 1));
      capacity[resource] = 1;
      for (int k = 0; k < tasks.size(); k++, use++) {
        useTask[use] = tasks.getInt(k);
        useResource[use] = resource;
        useHeight[use] = 1;
      }
    }
  }

  private void layOutShifts() {
    shifts.stream()
        .collect(Collectors.groupingBy(CapacityPeriod::resource))
        .forEach(
            (resource, own) -> {
              Calendar calendar = Calendar.of(usualCapacity[resource], own);
              availability[resource] = calendar;
              capacity[resource] = calendar.highest;
            });
  }

  /** Whether some capacity changes over time. */
  public boolean hasShifts() {
    return !shifts.isEmpty();
  }

  /** A resource's capacity over time, if it has shifts. */
  public @Nullable Calendar availability(int resource) {
    return availability.length == 0 ? null : availability[resource];
  }

  /** Whether a resource has other than its usual capacity at some time in [from, to). */
  public boolean changesBetween(int resource, long from, long to) {
    Calendar calendar = availability(resource);
    if (calendar == null) {
      return false;
    }
    int step = calendar.stepAt(from);
    return calendar.level(step) != usualCapacity[resource] || step < calendar.stepAt(to - 1);
  }

  /** A resource's capacity outside its shifts, as a {@link Term}. */
  public int usualCapacity(int resource) {
    return usualCapacity[resource];
  }

  /** Whether a resource stands for an {@link Exclusion}. */
  public boolean isExclusion(int resource) {
    return resource >= firstExclusion;
  }

  /** Whether tasks of zero duration must stay out of the other tasks of a resource. */
  public boolean isStrict(int resource) {
    return isExclusion(resource) && exclusions.get(resource - firstExclusion).strict();
  }

  /** Whether a strict resource has a task that may have zero duration. */
  public boolean hasStrictPoints() {
    return exclusions.stream()
        .filter(Exclusion::strict)
        .flatMapToInt(exclusion -> exclusion.tasks().intStream())
        .anyMatch(task -> least(duration[task]) == 0);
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
    return origin;
  }
}
