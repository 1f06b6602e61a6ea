package dev.vicinity.solver.internal.model;

import dev.vicinity.graph.internal.KeySort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Checks a solution against the definitions, in near-linear time. It shares no code with the
 * filters, so that a fault in one cannot hide in the other.
 */
public final class Checker {
  /** Hears what is wrong with a schedule. Checking goes on unless a method throws. */
  public interface Faults {
    /** A task starts before its release. */
    void early(int task);

    /** A task ends after its deadline, or after the limit on values. */
    void late(int task);

    /** A link's second task starts too soon. */
    void brokenLink(int link);

    /** A resource's load passes the capacity that it has during a period. */
    void overload(CapacityPeriod period, long load, boolean byCalendar);
  }

  private final Problem problem;
  private final int[] values;
  private final @Nullable IntPredicate placed;
  private final Faults faults;

  /** A checker of the tasks that are placed and present. With no predicate, all are placed. */
  public Checker(Problem problem, int[] values, @Nullable IntPredicate placed, Faults faults) {
    this.problem = problem;
    this.values = values;
    this.placed = placed;
    this.faults = faults;
  }

  /** The first thing that some values violate, if they are no solution. */
  public static Optional<String> violation(Problem problem, int[] values) {
    try {
      check(problem, values);
      return Optional.empty();
    } catch (Violation violation) {
      return Optional.of(violation.what);
    }
  }

  /**
   * Returns the objective value of a solution, or 0 when there is no objective.
   *
   * @throws IllegalStateException naming the first violation
   */
  public static long check(Problem problem, int[] values) {
    Checker checker = new Checker(problem, values, null, new Rejection(problem, values));
    checker.checkDomains();
    int makespan = (int) checker.checkWindows();
    checker.checkLinks();
    long[] loads = checker.checkResources(problem.shifts);
    int[] peaks = new int[loads.length];
    for (int resource = 0; resource < peaks.length; resource++) {
      peaks[resource] = Math.toIntExact(loads[resource]);
    }
    for (Constraint constraint : problem.constraints) {
      if (!constraint.holds(values)) {
        throw new Violation(constraint.getClass().getSimpleName() + " does not hold");
      }
    }
    return problem.objective.cost(values, makespan, peaks);
  }

  /** Even an absent task's start must lie within its variable's range. */
  private void checkDomains() {
    for (int variable = 0; variable < values.length; variable++) {
      if (values[variable] < problem.min[variable] || values[variable] > problem.max[variable]) {
        // A task's name says more than a variable's number.
        for (int task = 0; task < problem.tasks(); task++) {
          checkRelease(task);
        }
        throw new Violation("variable " + variable + " is out of its range at " + values[variable]);
      }
    }
  }

  private void checkRelease(int task) {
    if (start(task) < problem.release(task)) {
      faults.early(task);
    }
  }

  /** Checks the releases and deadlines, and returns the makespan. */
  public long checkWindows() {
    long makespan = problem.origin();
    for (int task = 0; task < problem.listedTasks; task++) {
      makespan = checkWindow(task, makespan);
    }
    return makespan;
  }

  /** Returns the makespan with one more task. */
  private long checkWindow(int task, long makespan) {
    if (!isPresent(task)) {
      return makespan;
    }
    checkRelease(task);
    long end = end(task);
    if (end > Math.min(problem.deadline[task], Problem.LIMIT)) {
      faults.late(task);
    }
    return Math.max(makespan, end);
  }

  /** Checks the precedences. */
  public void checkLinks() {
    for (int link = 0; link < problem.linkFrom.length; link++) {
      int from = problem.linkFrom[link];
      int to = problem.linkTo[link];
      long anchor = problem.linkFromEnd.get(link) ? end(from) : start(from);
      if (isPresent(from) && isPresent(to) && start(to) < anchor + problem.linkLag[link]) {
        faults.brokenLink(link);
      }
    }
  }

  /** Checks the loads under some changes of capacity, and returns each resource's peak. */
  public long[] checkResources(List<CapacityPeriod> calendar) {
    long[] peaks = new long[problem.capacity.length];
    Groups uses = problem.usesByResource();
    List<CapacityPeriod> byResource = new ArrayList<>(calendar);
    if (!calendar.isEmpty()) {
      byResource.sort(
          Comparator.comparingInt(CapacityPeriod::resource).thenComparingInt(CapacityPeriod::from));
    }
    for (int resource = 0, next = 0; resource < peaks.length; resource++) {
      int first = next;
      while (next < byResource.size() && byResource.get(next).resource() == resource) {
        next++;
      }
      peaks[resource] = new Sweep(uses, resource, byResource.subList(first, next)).check();
      if (problem.isStrict(resource)) {
        checkPoints(uses, resource);
      }
    }
    return peaks;
  }

  /** In the order of starts and then of lengths, each task must end before the next starts. */
  private void checkPoints(Groups uses, int resource) {
    long[] spans =
        Arrays.stream(uses.members, uses.first[resource], uses.first[resource + 1])
            .map(use -> problem.useTask[use])
            .filter(this::isPresent)
            .mapToLong(task -> Pair.of(start(task), (int) (end(task) - start(task))))
            .sorted()
            .toArray();
    for (int k = 1; k < spans.length; k++) {
      if ((long) Pair.first(spans[k - 1]) + Pair.second(spans[k - 1]) > Pair.first(spans[k])) {
        throw new Violation(
            problem.resourceName.get(resource) + " is broken at " + Pair.first(spans[k]));
      }
    }
  }

  private boolean isPresent(int task) {
    return (placed == null || placed.test(task)) && Term.value(problem.presence[task], values) == 1;
  }

  private int start(int task) {
    return values[problem.start[task]];
  }

  private long end(int task) {
    return (long) start(task) + Term.value(problem.duration[task], values);
  }

  /** Follows the load of one resource through time. */
  private final class Sweep {
    private final int resource;
    private final int usual;
    private final List<CapacityPeriod> periods;

    /** Pairs of a time and a change of load. The ends of a period change it by 0. */
    private final long[] changes;

    private int count;
    private int period;
    private long load;
    private long peak;

    Sweep(Groups uses, int resource, List<CapacityPeriod> periods) {
      this.resource = resource;
      this.periods = periods;
      usual = Term.value(problem.usualCapacity(resource), values);
      changes = new long[2 * (uses.size(resource) + periods.size())];
      for (int k = uses.first[resource], last = uses.first[resource + 1]; k < last; k++) {
        add(uses.members[k]);
      }
      for (CapacityPeriod each : periods) {
        changes[count++] = Pair.of(each.from(), 0);
        changes[count++] = Pair.of(each.to(), 0);
      }
      KeySort.sort(changes, 0, count);
    }

    private void add(int use) {
      int task = problem.useTask[use];
      int height = Term.value(problem.useHeight[use], values);
      long end = end(task);
      if (isPresent(task) && end > start(task) && height > 0) {
        changes[count++] = Pair.of(start(task), height);
        changes[count++] = Pair.of((int) Math.min(end, Integer.MAX_VALUE), -height);
      }
    }

    /** Returns the peak. */
    long check() {
      for (int next = 0; next < count; ) {
        next = checkStretch(next);
      }
      return peak;
    }

    /** Takes the changes at one time, checks the load up to the next, and returns its position. */
    private int checkStretch(int first) {
      int from = Pair.first(changes[first]);
      int next = first;
      while (next < count && Pair.first(changes[next]) == from) {
        load += Pair.second(changes[next++]);
      }
      if (next == count) {
        return next;
      }
      int to = Pair.first(changes[next]);
      if (from > to) {
        throw new Violation("its events are out of order");
      }
      while (period < periods.size() && periods.get(period).to() <= from) {
        period++;
      }
      boolean byCalendar = period < periods.size() && periods.get(period).from() <= from;
      int capacity = byCalendar ? periods.get(period).capacity() : usual;
      if (load > capacity) {
        faults.overload(new CapacityPeriod(resource, from, to, capacity), load, byCalendar);
      }
      peak = Math.max(peak, load);
      return next;
    }
  }

  /** Throws at the first fault. */
  private static final class Rejection implements Faults {
    private final Problem problem;
    private final int[] values;

    Rejection(Problem problem, int[] values) {
      this.problem = problem;
      this.values = values;
    }

    @Override
    public void early(int task) {
      throw new Violation(
          problem.taskName.get(task) + " starts too early, at " + values[problem.start[task]]);
    }

    @Override
    public void late(int task) {
      long end = (long) values[problem.start[task]] + Term.value(problem.duration[task], values);
      throw new Violation(problem.taskName.get(task) + " ends too late, at " + end);
    }

    @Override
    public void brokenLink(int link) {
      String first = problem.taskName.get(problem.linkFrom[link]);
      throw new Violation(
          problem.taskName.get(problem.linkTo[link]) + " starts too soon after " + first);
    }

    @Override
    public void overload(CapacityPeriod period, long load, boolean byCalendar) {
      throw new Violation(
          problem.resourceName.get(period.resource()) + " is overloaded at " + period.from());
    }
  }

  private static final class Violation extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final String what;

    Violation(String what) {
      super("the checker rejected a solution: " + what);
      this.what = what;
    }
  }
}
