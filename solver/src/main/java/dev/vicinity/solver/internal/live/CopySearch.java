package dev.vicinity.solver.internal.live;

import dev.vicinity.engine.EngineOptions;
import dev.vicinity.solver.internal.live.RegionBounds.Arc;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.search.Subsearch;
import dev.vicinity.solver.internal.search.Verdict;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Hands a copy of a subproblem to the learning search, for what the search in place cannot decide.
 *
 * <p>The copy counts time in the greatest unit that divides its data, which loses nothing. If that
 * still passes 32 bits, it takes a coarser unit and rounds every number down. A schedule stays
 * valid when it is rounded so. A refutation therefore still holds, but a solution is only a hint.
 */
final class CopySearch {
  private static final long MOST_UNITS = 1L << 30;
  private static final int MOST_POLLS = 1 << 10;
  private static final int POLLS_PER_UNIT = 4;
  static final int FEE = 256;
  private static final EngineOptions ONE_THREAD = EngineOptions.defaults().withThreads(1);

  /** Nogoods alone are slow to count tasks that run one at a time. */
  private static final Rules RULES =
      new Rules(true, false, false, true, true, false, Rules.Strength.EDGE_FINDING);

  private final RegionProblem problem;
  private final List<Zone> zones;
  private final List<FreeCapacity> free = new ArrayList<>();
  private final Work work;
  private long origin = Long.MAX_VALUE;
  private long unit;
  private boolean exact;
  private long polls;
  private long pollsWhenPaid;
  private long paid;

  CopySearch(Timetable timetable, RegionProblem problem, List<Zone> zones, Work work) {
    this.problem = problem;
    this.zones = zones;
    this.work = work;
    for (Zone zone : zones) {
      free.add(new FreeCapacity(timetable, zone, problem.relaxed, work).sum());
    }
  }

  /** Whether the solution that was found is one of the subproblem. */
  boolean isExact() {
    return exact;
  }

  /** Searches for at most so much work. */
  Verdict solve(long allowance) {
    if (!work.spend(FEE) || allowance == 0) {
      return Verdict.UNDECIDED;
    }
    chooseUnit();
    Problem copy = copy();
    Budget budget = new Budget(Long.MAX_VALUE, allowance, () -> false);
    Verdict verdict = search(copy, budget, Math.min(allowance, Long.MAX_VALUE / 2));
    work.spend(budget.work() + polls / POLLS_PER_UNIT);
    return verdict;
  }

  /** Whether one propagation creeps, as when links hold two tasks closer than a resource can. */
  private boolean creeps(Budget budget, long allowance) {
    if (budget.work() > paid) {
      paid = budget.work();
      pollsWhenPaid = polls;
    }
    return ++polls - pollsWhenPaid > MOST_POLLS || polls / POLLS_PER_UNIT > allowance;
  }

  private Verdict search(Problem copy, Budget budget, long allowance) {
    try {
      EngineOptions options = ONE_THREAD.withStop(() -> creeps(budget, allowance));
      Subsearch search = new Subsearch(copy, IntList.of(), RULES, options, budget);
      int[] homes = new int[problem.size];
      for (int task = 0; task < homes.length; task++) {
        homes[task] =
            at(Limits.clamp(problem.homes[task], problem.earliest[task], problem.latest[task]));
      }
      search.prefer(homes);
      Verdict verdict = search.solve(allowance);
      if (verdict == Verdict.SOLVED) {
        int[] values = search.values(problem.size);
        for (int task = 0; task < values.length; task++) {
          problem.starts[task] = Math.max(problem.earliest[task], origin + unit * values[task]);
        }
      }
      return verdict;
    } catch (Budget.Exhausted spent) {
      return Verdict.UNDECIDED;
    }
  }

  /**
   * Latest starts need not be multiples, since some solution has every start as early as it can.
   */
  private void chooseUnit() {
    long end = Long.MIN_VALUE;
    for (int task = 0; task < problem.size; task++) {
      origin = Math.min(origin, problem.earliest[task]);
      end = Math.max(end, problem.latest[task] + problem.durations[task]);
    }
    long divisor = 0;
    for (int task = 0; task < problem.size; task++) {
      divisor = gcd(gcd(divisor, problem.earliest[task] - origin), problem.durations[task]);
    }
    for (Arc arc : problem.arcs) {
      divisor = gcd(divisor, Math.abs(arc.offset()));
    }
    for (int k = 0; k < zones.size(); k++) {
      FreeCapacity steps = free.get(k);
      // A task that runs on past a zone may have to wait for its very end.
      int times = steps.steps() + (isLeft(zones.get(k)) ? 1 : 0);
      for (int step = 0; step < times; step++) {
        divisor = gcd(divisor, steps.times.getLong(step) - origin);
      }
    }
    divisor = Math.max(1, divisor);
    long factor = (end - origin) / divisor / MOST_UNITS + 1;
    unit = divisor * factor;
    exact = factor == 1;
  }

  private Problem copy() {
    Columns columns = new Columns();
    for (int task = 0; task < problem.size; task++) {
      int last = at(problem.latest[task]);
      int duration = (int) (problem.durations[task] / unit);
      columns.addTask(
          "", columns.addVariable(at(problem.earliest[task]), last), duration, last + duration, 1);
    }
    for (Arc arc : problem.arcs) {
      long offset = Math.floorDiv(arc.offset(), unit);
      columns.addLink(
          arc.first(),
          arc.second(),
          (int) Limits.clamp(offset, -MOST_UNITS - 1, MOST_UNITS + 1),
          false);
    }
    for (int k = 0; k < zones.size(); k++) {
      addResource(columns, zones.get(k), free.get(k));
    }
    return new Problem(columns);
  }

  /** Each zone is a resource of its own, with no more capacity than its tasks could use. */
  private void addResource(Columns columns, Zone zone, FreeCapacity steps) {
    long highest = 0;
    for (int step = 0; step < steps.steps(); step++) {
      highest = Math.max(highest, steps.levels.getLong(step));
    }
    // Outside the zone, this resource must not bind.
    int capacity = (int) Math.min(isLeft(zone) ? Limits.LOAD : highest, zone.totalDemand);
    int resource = columns.addResource("", capacity);
    for (int k = 0; k < zone.members.size(); k++) {
      columns.addUse(zone.members.getInt(k), resource, zone.demands.getInt(k));
    }
    for (int step = 0; step < steps.steps(); step++) {
      int from = at(steps.times.getLong(step));
      int to = at(steps.times.getLong(step + 1));
      if (from < to && steps.levels.getLong(step) < capacity) {
        columns.addShift(resource, from, to, (int) steps.levels.getLong(step));
      }
    }
  }

  /** Whether some task of a zone can also run outside it. */
  private boolean isLeft(Zone zone) {
    for (int k = 0; k < zone.members.size(); k++) {
      int task = zone.members.getInt(k);
      long end = problem.latest[task] + problem.durations[task];
      if (problem.earliest[task] < zone.from || end > zone.to) {
        return true;
      }
    }
    return false;
  }

  private int at(long time) {
    return (int) ((time - origin) / unit);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
