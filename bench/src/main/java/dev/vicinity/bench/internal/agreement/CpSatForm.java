package dev.vicinity.bench.internal.agreement;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import dev.vicinity.bench.internal.agreement.Scenario.Job;
import dev.vicinity.bench.internal.agreement.Scenario.Link;
import dev.vicinity.bench.internal.agreement.Scenario.Pool;
import dev.vicinity.bench.internal.agreement.Scenario.Shift;
import dev.vicinity.bench.internal.agreement.Scenario.Term;
import dev.vicinity.bench.internal.agreement.Scenario.Use;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A scenario in CP-SAT. A calendar is fixed intervals under its greatest capacity. */
final class CpSatForm {
  private final Scenario scenario;
  private final CpModel model = new CpModel();
  private final List<IntVar> variables = new ArrayList<>();
  private final List<IntervalVar> intervals = new ArrayList<>();

  private CpSatForm(Scenario scenario) {
    this.scenario = scenario;
    for (Scenario.Variable variable : scenario.variables) {
      variables.add(
          variable.min() == 0 && variable.max() == 1
              ? model.newBoolVar("")
              : model.newIntVar(variable.min(), variable.max(), ""));
    }
    scenario.jobs.forEach(this::add);
    scenario.links.forEach(this::add);
    scenario.pools.forEach(this::add);
    scenario.machines.forEach(this::addMachine);
    scenario.sides.forEach(this::add);
    if (scenario.cost.isEmpty()) {
      IntVar makespan = model.newIntVar(0, scenario.horizon, "");
      for (Job job : scenario.jobs) {
        model.addLessOrEqual(variable(job.end()), makespan).onlyEnforceIf(truth(job.presence()));
      }
      model.minimize(makespan);
    } else {
      model.minimize(sum(scenario.cost).add(scenario.fixedCost));
    }
  }

  /** Solves with one worker. The native library must be loaded. */
  static Answer solve(Scenario scenario, Duration limit) {
    long began = System.nanoTime();
    CpSatForm form = new CpSatForm(scenario);
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
    solver.getParameters().setMaxTimeInSeconds(limit.toNanos() / 1e9);
    CpSolverStatus status = solver.solve(form.model);
    double seconds = (System.nanoTime() - began) / 1e9;
    return switch (status) {
      case OPTIMAL, FEASIBLE ->
          Answer.of(
              scenario,
              form.variables.stream().mapToInt(variable -> (int) solver.value(variable)).toArray(),
              Math.round(solver.objectiveValue()),
              (long) Math.ceil(solver.bestObjectiveBound() - 1e-6),
              seconds);
      case INFEASIBLE -> Answer.without(Answer.REFUTED, seconds);
      case UNKNOWN -> Answer.without(Answer.NO_BOUND, seconds);
      default -> Answer.faulty(status + ": " + solver.getSolutionInfo(), seconds);
    };
  }

  private void add(Job job) {
    model.addEquality(
        LinearExpr.sum(new IntVar[] {variable(job.start()), variable(job.duration())}),
        variable(job.end()));
    intervals.add(interval(job, truth(job.presence())));
    if (job.deadline() != Scenario.NONE) {
      model
          .addLessOrEqual(variable(job.end()), job.deadline())
          .onlyEnforceIf(truth(job.presence()));
    }
  }

  private void add(Link link) {
    Job before = scenario.jobs.get(link.before());
    Job after = scenario.jobs.get(link.after());
    IntVar from = variable(link.fromEnd() ? before.end() : before.start());
    model
        .addLessOrEqual(LinearExpr.affine(from, 1, link.lag()), variable(after.start()))
        .onlyEnforceIf(new Literal[] {truth(before.presence()), truth(after.presence())});
  }

  private void add(Pool pool) {
    int most = pool.shifts().stream().mapToInt(Shift::capacity).reduce(pool.capacity(), Math::max);
    CumulativeConstraint cumulative = model.addCumulative(most);
    for (Use use : pool.uses()) {
      cumulative.addDemand(intervals.get(use.job()), variable(use.demand()));
    }
    int from = 0;
    for (Shift shift : pool.shifts()) {
      block(cumulative, from, shift.from(), most - pool.capacity());
      block(cumulative, shift.from(), shift.to(), most - shift.capacity());
      from = shift.to();
    }
    block(cumulative, from, scenario.horizon, most - pool.capacity());
  }

  private void block(CumulativeConstraint cumulative, int from, int to, int height) {
    if (from < to && height > 0) {
      cumulative.addDemand(model.newFixedInterval(from, to - from, ""), height);
    }
  }

  /** CP-SAT keeps an empty interval out of the others, so a job is there only if it takes time. */
  private void addMachine(List<Integer> machine) {
    List<IntervalVar> turns = new ArrayList<>();
    for (int number : machine) {
      Job job = scenario.jobs.get(number);
      if (scenario.min(job.duration()) > 0) {
        turns.add(intervals.get(number));
      } else {
        BoolVar busy = model.newBoolVar("");
        model
            .addEquality(variable(job.duration()), 0)
            .onlyEnforceIf(new Literal[] {busy.not(), truth(job.presence())});
        turns.add(interval(job, busy));
      }
    }
    model.addNoOverlap(turns);
  }

  private void add(Side side) {
    if (side instanceof Side.Linear linear) {
      Constraint relation =
          switch (linear.comparison()) {
            case EQUAL -> model.addEquality(sum(linear.terms()), linear.constant());
            case NOT_EQUAL -> model.addDifferent(sum(linear.terms()), linear.constant());
            case AT_MOST -> model.addLessOrEqual(sum(linear.terms()), linear.constant());
          };
      if (linear.guard() != Scenario.NONE) {
        relation.onlyEnforceIf(truth(linear.guard()));
      }
    } else if (side instanceof Side.Distinct distinct) {
      model.addAllDifferent(distinct.variables().stream().map(this::variable).toList());
    } else if (side instanceof Side.Outside outside) {
      long[] ranges = {-1, outside.first() - 1L, outside.last() + 1L, scenario.horizon};
      model.addLinearExpressionInDomain(
          variable(outside.variable()), Domain.fromFlatIntervals(ranges));
    } else if (side instanceof Side.Element element) {
      long[] values = element.values().stream().mapToLong(Integer::longValue).toArray();
      model.addElement(variable(element.index()), values, variable(element.result()));
    } else if (side instanceof Side.Maximum maximum) {
      model.addMaxEquality(
          variable(maximum.result()), maximum.variables().stream().map(this::variable).toList());
    }
  }

  private IntervalVar interval(Job job, Literal presence) {
    return model.newOptionalIntervalVar(
        variable(job.start()), variable(job.duration()), variable(job.end()), presence, "");
  }

  private LinearExprBuilder sum(List<Term> terms) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    terms.forEach(term -> sum.addTerm(variable(term.variable()), term.coefficient()));
    return sum;
  }

  /** A 0/1 variable, or the constant 1. */
  private Literal truth(int number) {
    return variable(number) instanceof BoolVar open ? open : model.trueLiteral();
  }

  private IntVar variable(int number) {
    return variables.get(number);
  }
}
