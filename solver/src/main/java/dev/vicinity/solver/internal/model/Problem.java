package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
  private final BitSet starts;
  private final Groups usesByResource;

  /** The variables that are durations, heights or presences. */
  private final BitSet loads;

  private final List<Exclusion> exclusions;
  private final int firstExclusion;
  private final int[] usualCapacity;

  /** By resource, and empty if there are no shifts. */
  private final @Nullable Calendar[] availability;

  /** Copies the columns. */
  public Problem(Columns columns) {
    min = columns.min.toIntArray();
    max = columns.max.toIntArray();
    taskName = Collections.unmodifiableList(new ArrayList<>(columns.taskName));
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
    usesByResource = new Groups(useResource, capacity.length);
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
    List<Constraint> copies = new ArrayList<>(columns.constraints.size());
    for (Supplier<Constraint> growing : columns.constraints) {
      copies.add(growing.get());
    }
    constraints = Collections.unmodifiableList(copies);
    objective = columns.objective;
    listedTasks = start.length - columns.unlisted;
    loads = Term.variablesOf(duration, useHeight, presence);
    BitSet sizes = sizeVariables();
    for (int size = sizes.nextSetBit(0); size >= 0; size = sizes.nextSetBit(size + 1)) {
      min[size] = Math.max(0, min[size]);
    }
    long[] words = new long[min.length / Long.SIZE + 1];
    int earliest = listedTasks == 0 ? 0 : LIMIT;
    for (int task = 0; task < start.length; task++) {
      int variable = start[task];
      words[variable / Long.SIZE] |= 1L << variable;
      if (min[variable] < earliest && task < listedTasks) {
        earliest = min[variable];
      }
    }
    origin = earliest;
    starts = BitSet.valueOf(words);
    tiedStarts = tasks() == 0 ? new BitSet() : startsAmongRead(sizes);
  }

  private BitSet startsAmongRead(BitSet read) {
    for (Constraint constraint : constraints) {
      mark(constraint.scope(), read);
    }
    mark(objective.variables(), read);
    for (int task = listedTasks; task < start.length; task++) {
      read.set(start[task]);
    }
    read.and(starts);
    return read;
  }

  /** Adds some variables to a set. */
  static void mark(IntList variables, BitSet set) {
    for (int i = 0; i < variables.size(); i++) {
      set.set(variables.getInt(i));
    }
  }

  /** A new set of the variables that are durations, heights or presences. */
  public BitSet loadVariables() {
    return copyOf(loads);
  }

  /** A new set of those and of the variables that are capacities. */
  public BitSet sizeVariables() {
    BitSet sizes = Term.variablesOf(capacity);
    sizes.or(loads);
    return sizes;
  }

  /** A new set of the variables that are starts. */
  public BitSet startVariables() {
    return copyOf(starts);
  }

  /** Unlike {@link BitSet#clone}, it never writes to the set that it copies. */
  private static BitSet copyOf(BitSet shared) {
    BitSet copy = new BitSet();
    copy.or(shared);
    return copy;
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

  /** The uses of each resource. */
  public Groups usesByResource() {
    return usesByResource;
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
