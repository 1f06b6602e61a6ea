package dev.vicinity.bench.internal.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A scheduling problem as plain data, with its own meaning, which shares no code with either
 * solver. Variables go by number.
 */
final class Scenario {
  static final int NONE = -1;

  record Variable(int min, int max) {}

  /** Four variables, and a deadline or {@link #NONE}. Its release is the least start. */
  record Job(int start, int duration, int end, int presence, int deadline) {}

  /** Holds if both jobs are present. */
  record Link(int before, boolean fromEnd, int lag, int after) {}

  /** A job, and the variable of its demand. */
  record Use(int job, int demand) {}

  /** Another capacity in [from, to). */
  record Shift(int from, int to, int capacity) {}

  record Pool(int capacity, List<Shift> shifts, List<Use> uses) {
    int capacityAt(int time) {
      return shifts.stream()
          .filter(shift -> shift.from <= time && time < shift.to)
          .mapToInt(Shift::capacity)
          .findFirst()
          .orElse(capacity);
    }
  }

  record Term(int coefficient, int variable) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Job> jobs = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  final List<Pool> pools = new ArrayList<>();

  /** Sets of jobs that run one at a time. One of zero duration may lie anywhere. */
  final List<List<Integer>> machines = new ArrayList<>();

  final List<Side> sides = new ArrayList<>();

  /** The sum to minimise, with its constant. With no terms the objective is the makespan. */
  final List<Term> cost = new ArrayList<>();

  long fixedCost;

  /** The greatest start and end. It loses no optimum, and only a solver that needs one is told. */
  int horizon;

  int variable(int min, int max) {
    variables.add(new Variable(min, max));
    return variables.size() - 1;
  }

  boolean isFixed(int variable) {
    return min(variable) == max(variable);
  }

  int min(int variable) {
    return variables.get(variable).min;
  }

  int max(int variable) {
    return variables.get(variable).max;
  }

  static long total(List<Term> terms, int[] x) {
    return terms.stream().mapToLong(term -> (long) term.coefficient * x[term.variable]).sum();
  }

  long objective(int[] x) {
    return cost.isEmpty()
        ? jobs.stream()
            .filter(job -> x[job.presence] == 1)
            .mapToInt(job -> x[job.end])
            .max()
            .orElseThrow()
        : fixedCost + total(cost, x);
  }

  /** The first thing that some values break, if there is any. */
  Optional<Object> broken(int[] x) {
    List<Object> broken = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      if (x[i] < min(i) || (x[i] > max(i) && max(i) != horizon)) {
        broken.add(variables.get(i));
      }
    }
    jobs.stream().filter(job -> !holds(job, x)).forEach(broken::add);
    links.stream().filter(link -> !holds(link, x)).forEach(broken::add);
    pools.stream().filter(pool -> !holds(pool, x)).forEach(broken::add);
    machines.stream()
        .filter(machine -> !isFree(machine, x))
        .map(machine -> "machine " + machine)
        .forEach(broken::add);
    sides.stream().filter(side -> !side.holds(x)).forEach(broken::add);
    return broken.stream().findFirst();
  }

  private static boolean holds(Job job, int[] x) {
    return x[job.start] + x[job.duration] == x[job.end]
        && (x[job.presence] == 0 || job.deadline == NONE || x[job.end] <= job.deadline);
  }

  private boolean holds(Link link, int[] x) {
    Job before = jobs.get(link.before);
    Job after = jobs.get(link.after);
    return x[before.presence] == 0
        || x[after.presence] == 0
        || x[link.fromEnd ? before.end : before.start] + link.lag <= x[after.start];
  }

  /** The load rises only at a start, and the capacity falls only at either end of a shift. */
  private boolean holds(Pool pool, int[] x) {
    return IntStream.concat(
            pool.uses.stream().mapToInt(use -> x[jobs.get(use.job).start]),
            pool.shifts.stream().flatMapToInt(shift -> IntStream.of(shift.from, shift.to)))
        .allMatch(time -> load(pool, time, x) <= pool.capacityAt(time));
  }

  private int load(Pool pool, int time, int[] x) {
    return pool.uses.stream()
        .filter(use -> runs(use.job, time, x))
        .mapToInt(use -> x[use.demand])
        .sum();
  }

  private boolean isFree(List<Integer> machine, int[] x) {
    return machine.stream()
        .mapToInt(job -> x[jobs.get(job).start])
        .allMatch(time -> machine.stream().filter(job -> runs(job, time, x)).count() <= 1);
  }

  private boolean runs(int number, int time, int[] x) {
    Job job = jobs.get(number);
    return x[job.presence] == 1 && x[job.start] <= time && time < x[job.end];
  }
}
