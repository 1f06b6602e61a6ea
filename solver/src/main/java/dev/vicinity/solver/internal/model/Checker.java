package dev.vicinity.solver.internal.model;

import dev.vicinity.graph.internal.KeySort;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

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
  private final IntPredicate placed;
  private final Faults faults;

  /** A checker of the tasks that are placed and present. */
  public Checker(Problem problem, int[] values, IntPredicate placed, Faults faults) {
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
    Checker checker = new Checker(problem, values, task -> true, new Rejection(problem, values));
    checker.checkDomains();
    int makespan = (int) checker.checkWindows();
    checker.checkLinks();
    int[] peaks =
        Arrays.stream(checker.checkResources(problem.shifts)).mapToInt(Math::toIntExact).toArray();
    for (Constraint constraint : problem.constraints) {
      if (!constraint.holds(values)) {
        throw new Violation(constraint.getClass().getSimpleName() + " does not hold");
      }
    }
    return problem.objective.cost(values, makespan, peaks);
  }

  /** Even an absent task's start must lie within its variable's range. */
  private void checkDomains() {
    for (int task = 0; task < problem.tasks(); task++) {
      checkRelease(task);
    }
    for (int variable = 0; variable < values.length; variable++) {
      if (values[variable] < problem.min[variable] || values[variable] > problem.max[variable]) {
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
      if (isPresent(task)) {
        checkRelease(task);
        if (end(task) > Math.min(problem.deadline[task], Problem.LIMIT)) {
          faults.late(task);
        }
        makespan = Math.max(makespan, end(task));
      }
    }
    return makespan;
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
    Groups uses = new Groups(problem.useResource, peaks.length);
    Map<Integer, List<CapacityPeriod>> periods =
        calendar.stream()
            .sorted(Comparator.comparingInt(CapacityPeriod::from))
            .collect(Collectors.groupingBy(CapacityPeriod::resource));
    for (int resource = 0; resource < peaks.length; resource++) {
      peaks[resource] = checkLoad(uses, resource, periods.getOrDefault(resource, List.of()));
      if (problem.isStrict(resource)) {
        checkPoints(uses, resource);
      }
    }
    return peaks;
  }

  private long checkLoad(Groups uses, int resource, List<CapacityPeriod> periods) {
    long[] changes = sortedChanges(uses, resource, periods);
    int usual = Term.value(problem.usualCapacity(resource), values);
    long load = 0;
    long peak = 0;
    for (int k = 0, period = 0; k + 1 < changes.length; k++) {
      load += Pair.second(changes[k]);
      int from = Pair.first(changes[k]);
      int to = Pair.first(changes[k + 1]);
      if (from > to) {
        throw new Violation("its events are out of order");
      }
      while (period < periods.size() && periods.get(period).to() <= from) {
        period++;
      }
      boolean byCalendar = period < periods.size() && periods.get(period).from() <= from;
      int capacity = byCalendar ? periods.get(period).capacity() : usual;
      if (from < to && load > capacity) {
        faults.overload(new CapacityPeriod(resource, from, to, capacity), load, byCalendar);
      }
      peak = from < to ? Math.max(peak, load) : peak;
    }
    return peak;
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

  /** Pairs of a time and a change of load. The ends of a period change it by 0. */
  private long[] sortedChanges(Groups uses, int resource, List<CapacityPeriod> periods) {
    long[] changes = new long[2 * (uses.size(resource) + periods.size())];
    int count = 0;
    for (int k = uses.first[resource]; k < uses.first[resource + 1]; k++) {
      int task = problem.useTask[uses.members[k]];
      int height = Term.value(problem.useHeight[uses.members[k]], values);
      if (isPresent(task) && end(task) > start(task) && height > 0) {
        changes[count++] = Pair.of(start(task), height);
        changes[count++] = Pair.of((int) Math.min(end(task), Integer.MAX_VALUE), -height);
      }
    }
    for (CapacityPeriod period : periods) {
      changes[count++] = Pair.of(period.from(), 0);
      changes[count++] = Pair.of(period.to(), 0);
    }
    KeySort.sort(changes, 0, count);
    return count == changes.length ? changes : Arrays.copyOf(changes, count);
  }

  private boolean isPresent(int task) {
    return placed.test(task) && Term.value(problem.presence[task], values) == 1;
  }

  private int start(int task) {
    return values[problem.start[task]];
  }

  private long end(int task) {
    return (long) start(task) + Term.value(problem.duration[task], values);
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
