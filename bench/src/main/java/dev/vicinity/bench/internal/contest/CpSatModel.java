package dev.vicinity.bench.internal.contest;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Timeline;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A scheduling problem as CP-SAT is best given it: intervals of fixed size, no_overlap for a
 * machine and cumulative for another resource, and a makespan on the last tasks only. The horizon
 * is the least that is known without solving.
 */
final class CpSatModel {
  final CpModel model = new CpModel();

  /** By the problem's variables, which are all starts. */
  final IntVar[] variables;

  private final Problem problem;
  private final IntervalVar[] intervals;
  private final int horizon;

  /** Takes tasks that are all present, with fixed sizes, for the least makespan or peak. */
  CpSatModel(Problem problem) {
    Objective.Kind kind = problem.objective.kind();
    if (problem.min.length != problem.tasks()
        || !problem.constraints.isEmpty()
        || (kind != Objective.Kind.MAKESPAN && kind != Objective.Kind.PEAK)) {
      throw new IllegalArgumentException("CP-SAT is given only plain scheduling problems");
    }
    this.problem = problem;
    horizon = new Timeline(problem, problem.min, problem.max).horizon;
    variables = new IntVar[problem.tasks()];
    intervals = new IntervalVar[problem.tasks()];
    addTasks();
    addLinks();
    Groups uses = new Groups(problem.useResource, problem.capacity.length);
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      addResource(resource, uses);
    }
    if (kind == Objective.Kind.MAKESPAN) {
      addMakespan();
    }
  }

  private void addTasks() {
    for (int task = 0; task < intervals.length; task++) {
      long latest = (long) Math.min(horizon, problem.deadline[task]) - problem.duration[task];
      int release = problem.release(task);
      IntVar start = model.newIntVar(release, Math.max(release, latest), "");
      if (latest < release) {
        // To CP-SAT an empty domain is an invalid model, not an infeasible one.
        model.addLessOrEqual(start, latest);
      }
      variables[problem.start[task]] = start;
      intervals[task] = model.newFixedSizeIntervalVar(start, problem.duration[task], "");
    }
  }

  private void addLinks() {
    for (int link = 0; link < problem.linkFrom.length; link++) {
      model.addLessOrEqual(
          after(problem.linkFrom[link], startLag(link)), start(problem.linkTo[link]));
    }
  }

  private void addResource(int resource, Groups groups) {
    boolean strict = problem.isStrict(resource);
    int[] uses =
        Arrays.stream(groups.members, groups.first[resource], groups.first[resource + 1])
            .filter(use -> problem.useHeight[use] > 0)
            .filter(use -> strict || problem.duration[problem.useTask[use]] > 0)
            .toArray();
    int capacity = problem.capacity[resource];
    CumulativeConstraint cumulative;
    if (problem.objective.isPeakOf(resource)) {
      long total = Arrays.stream(uses).mapToLong(use -> problem.useHeight[use]).sum();
      IntVar peak = model.newIntVar(0, Math.min(capacity, total), "");
      model.minimize(peak);
      cumulative = model.addCumulative(peak);
    } else if (capacity == 1 && Arrays.stream(uses).allMatch(use -> problem.useHeight[use] == 1)) {
      model.addNoOverlap(Arrays.stream(uses).mapToObj(this::interval).toList());
      return;
    } else {
      cumulative = model.addCumulative(capacity);
    }
    for (int use : uses) {
      cumulative.addDemand(interval(use), problem.useHeight[use]);
    }
  }

  private void addMakespan() {
    BitSet outlasted = new BitSet();
    for (int link = 0; link < problem.linkFrom.length; link++) {
      int from = problem.linkFrom[link];
      int to = problem.linkTo[link];
      long endLag = startLag(link) + problem.duration[to] - problem.duration[from];
      // Of tasks that must end together, the one of the highest index stays.
      if (endLag > 0 || (endLag == 0 && to > from)) {
        outlasted.set(from);
      }
    }
    IntVar makespan = model.newIntVar(problem.origin(), horizon, "");
    for (int task = 0; task < intervals.length; task++) {
      if (!outlasted.get(task)) {
        model.addLessOrEqual(after(task, problem.duration[task]), makespan);
      }
    }
    model.minimize(makespan);
  }

  private long startLag(int link) {
    long anchor = problem.linkFromEnd.get(link) ? problem.duration[problem.linkFrom[link]] : 0;
    return anchor + problem.linkLag[link];
  }

  private IntVar start(int task) {
    return variables[problem.start[task]];
  }

  private LinearExpr after(int task, long lag) {
    return LinearExpr.affine(start(task), 1, lag);
  }

  private IntervalVar interval(int use) {
    return intervals[problem.useTask[use]];
  }
}
