package dev.vicinity.solver.internal.model;

import dev.vicinity.graph.internal.KeySort;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Checks a solution against the definitions, in near-linear time. It shares no code with the
 * filters, so that a fault in one cannot hide in the other.
 */
public final class Checker {
  private final Problem problem;
  private final int[] values;

  private Checker(Problem problem, int[] values) {
    this.problem = problem;
    this.values = values;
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
    Checker checker = new Checker(problem, values);
    checker.checkDomains();
    int makespan = checker.checkWindows();
    checker.checkLinks();
    int[] peaks = checker.checkResources();
    for (Constraint constraint : problem.constraints) {
      if (!constraint.holds(values)) {
        throw new Violation(constraint.getClass().getSimpleName() + " does not hold");
      }
    }
    return problem.objective.cost(values, makespan, peaks);
  }

  private void checkDomains() {
    for (int task = 0; task < problem.tasks(); task++) {
      if (start(task) < problem.release(task)) {
        throw new Violation(problem.taskName.get(task) + " starts too early, at " + start(task));
      }
    }
    for (int variable = 0; variable < values.length; variable++) {
      if (values[variable] < problem.min[variable] || values[variable] > problem.max[variable]) {
        throw new Violation("variable " + variable + " is out of its range at " + values[variable]);
      }
    }
  }

  private int checkWindows() {
    long makespan = problem.origin();
    for (int task = 0; task < problem.tasks(); task++) {
      if (isPresent(task)) {
        if (end(task) > Math.min(problem.deadline[task], Problem.LIMIT)) {
          throw new Violation(problem.taskName.get(task) + " ends too late, at " + end(task));
        }
        makespan = Math.max(makespan, end(task));
      }
    }
    return (int) makespan;
  }

  private void checkLinks() {
    for (int link = 0; link < problem.linkFrom.length; link++) {
      int from = problem.linkFrom[link];
      int to = problem.linkTo[link];
      long anchor = problem.linkFromEnd.get(link) ? end(from) : start(from);
      if (isPresent(from) && isPresent(to) && start(to) < anchor + problem.linkLag[link]) {
        throw new Violation(
            problem.taskName.get(to) + " starts too soon after " + problem.taskName.get(from));
      }
    }
  }

  private int[] checkResources() {
    int[] peaks = new int[problem.capacity.length];
    Groups uses = new Groups(problem.useResource, peaks.length);
    Map<Integer, List<CapacityPeriod>> shifts =
        problem.hasShifts()
            ? problem.shifts.stream().collect(Collectors.groupingBy(CapacityPeriod::resource))
            : Map.of();
    for (int resource = 0; resource < peaks.length; resource++) {
      long[] changes = sortedChanges(uses, resource);
      List<CapacityPeriod> own = shifts.get(resource);
      if (own != null) {
        checkShifts(resource, changes, own);
      }
      int capacity = Term.value(problem.capacity[resource], values);
      long load = 0;
      int time = Integer.MIN_VALUE;
      for (long change : changes) {
        if (Pair.first(change) < time) {
          throw new Violation("its events are out of order");
        }
        time = Pair.first(change);
        load += Pair.second(change);
        if (load > capacity) {
          throw new Violation(problem.resourceName.get(resource) + " is overloaded at " + time);
        }
        peaks[resource] = (int) Math.max(peaks[resource], load);
      }
      if (problem.isStrict(resource)) {
        checkPoints(uses, resource);
      }
    }
    return peaks;
  }

  /** A change of capacity counts as the opposite change of load. */
  private void checkShifts(int resource, long[] changes, List<CapacityPeriod> shifts) {
    int usual = problem.usualCapacity(resource);
    long[] all = Arrays.copyOf(changes, changes.length + 2 * shifts.size());
    int count = changes.length;
    for (CapacityPeriod shift : shifts) {
      if (changes.length > 0 && shift.from() < Pair.first(changes[changes.length - 1])) {
        all[count++] = Pair.of(shift.from(), usual - shift.capacity());
        all[count++] = Pair.of(shift.to(), shift.capacity() - usual);
      }
    }
    Arrays.sort(all, 0, count);
    long load = 0;
    for (int k = 0; k < count; k++) {
      load += Pair.second(all[k]);
      if (load > usual) {
        throw new Violation(
            problem.resourceName.get(resource) + " is overloaded at " + Pair.first(all[k]));
      }
    }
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
      if (Pair.first(spans[k - 1]) + Pair.second(spans[k - 1]) > Pair.first(spans[k])) {
        throw new Violation(
            problem.resourceName.get(resource) + " is broken at " + Pair.first(spans[k]));
      }
    }
  }

  private long[] sortedChanges(Groups uses, int resource) {
    int count = uses.size(resource);
    long[] changes = new long[2 * count];
    for (int k = 0; k < count; k++) {
      int use = uses.members[uses.first[resource] + k];
      int task = problem.useTask[use];
      if (isPresent(task) && end(task) > start(task)) {
        int height = Term.value(problem.useHeight[use], values);
        // At one time, falls stay before rises: a task may start as another ends.
        changes[k] = Pair.of((int) end(task), -height);
        changes[count + k] = Pair.of(start(task), height);
      } else {
        changes[k] = Pair.of(start(task), 0);
        changes[count + k] = changes[k];
      }
    }
    KeySort.sort(changes, 0, changes.length);
    return changes;
  }

  private boolean isPresent(int task) {
    return Term.value(problem.presence[task], values) == 1;
  }

  private int start(int task) {
    return values[problem.start[task]];
  }

  private long end(int task) {
    return (long) start(task) + Term.value(problem.duration[task], values);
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
