package dev.vicinity.bench.internal.agreement;

import dev.vicinity.bench.internal.agreement.Scenario.Job;
import dev.vicinity.bench.internal.agreement.Scenario.Link;
import dev.vicinity.bench.internal.agreement.Scenario.Pool;
import dev.vicinity.bench.internal.agreement.Scenario.Shift;
import dev.vicinity.bench.internal.agreement.Scenario.Term;
import dev.vicinity.bench.internal.agreement.Scenario.Use;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.LinearExpr;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Relations;
import dev.vicinity.solver.Resource;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Status;
import dev.vicinity.solver.Task;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A scenario through Vicinity's public API. It has no horizon, and no end that nothing uses. */
final class VicinityForm {
  private final Scenario scenario;
  private final Model model = new Model();
  private final Map<Integer, IntVar> variables = new HashMap<>();
  private final Map<Integer, Task> taskByEnd = new HashMap<>();

  private VicinityForm(Scenario scenario) {
    this.scenario = scenario;
    scenario.jobs.forEach(this::add);
    scenario.links.forEach(this::add);
    scenario.pools.forEach(this::add);
    scenario.machines.forEach(
        machine -> model.disjunctive(machine.stream().map(this::task).toList()));
    scenario.sides.forEach(this::add);
    if (scenario.cost.isEmpty()) {
      model.minimizeMakespan();
    } else {
      model.minimize(sum(scenario.cost).plus(scenario.fixedCost));
    }
  }

  /** Solves on one thread. An exception is a wrong answer, so that the other seeds still run. */
  static Answer solve(Scenario scenario, Duration limit) {
    long began = System.nanoTime();
    try {
      VicinityForm form = new VicinityForm(scenario);
      Result result =
          Solver.solve(form.model, SolveOptions.defaults().withThreads(1).withTimeLimit(limit));
      return form.read(result, (System.nanoTime() - began) / 1e9);
    } catch (RuntimeException failure) {
      return Answer.faulty(failure.toString(), (System.nanoTime() - began) / 1e9);
    }
  }

  private Answer read(Result result, double seconds) {
    long bound = result.longBound().orElse(Answer.NO_BOUND);
    if (!result.hasSolution()) {
      return Answer.without(result.status() == Status.INFEASIBLE ? Answer.REFUTED : bound, seconds);
    }
    int[] values = scenario.variables.stream().mapToInt(Scenario.Variable::min).toArray();
    variables.forEach((number, variable) -> values[number] = result.value(variable));
    for (Job job : scenario.jobs) {
      if (!variables.containsKey(job.end())) {
        values[job.end()] = values[job.start()] + values[job.duration()];
      }
    }
    long claimed = result.longObjective().orElseThrow();
    return Answer.of(
        scenario,
        values,
        claimed,
        result.status() == Status.OPTIMAL ? Math.max(bound, claimed) : bound,
        seconds);
  }

  private void add(Job job) {
    String name = "t" + model.tasks().size();
    Task task =
        scenario.isFixed(job.duration())
            ? model.task(name, scenario.min(job.duration()))
            : model.task(name, variable(job.duration()));
    task.release(scenario.min(job.start()));
    if (job.deadline() != Scenario.NONE) {
      task.deadline(job.deadline());
    }
    if (!scenario.isFixed(job.presence())) {
      task.presentIf(variable(job.presence()));
    }
    variables.put(job.start(), task.start());
    taskByEnd.put(job.end(), task);
  }

  private void add(Link link) {
    if (link.fromEnd()) {
      task(link.after()).after(task(link.before()), link.lag());
    } else {
      task(link.after()).afterStartOf(task(link.before()), link.lag());
    }
  }

  private void add(Pool pool) {
    Resource resource = model.resource("r" + model.resources().size(), pool.capacity());
    for (Shift shift : pool.shifts()) {
      resource.capacityBetween(shift.from(), shift.to(), shift.capacity());
    }
    for (Use use : pool.uses()) {
      if (scenario.isFixed(use.demand())) {
        task(use.job()).uses(resource, scenario.min(use.demand()));
      } else {
        task(use.job()).uses(resource, variable(use.demand()));
      }
    }
  }

  private void add(Side side) {
    if (side instanceof Side.Linear linear) {
      Relations relations =
          linear.guard() == Scenario.NONE
              ? model.require()
              : model.onlyIf(variable(linear.guard()));
      switch (linear.comparison()) {
        case EQUAL -> relations.equal(sum(linear.terms()), linear.constant());
        case NOT_EQUAL -> relations.notEqual(sum(linear.terms()), linear.constant());
        case AT_MOST -> relations.atMost(sum(linear.terms()), linear.constant());
      }
    } else if (side instanceof Side.Distinct distinct) {
      model.allDifferent(distinct.variables().stream().map(this::variable).toList());
    } else if (side instanceof Side.Outside outside) {
      model
          .require()
          .member(
              variable(outside.variable()),
              -1,
              outside.first() - 1,
              outside.last() + 1,
              Model.MAX_VALUE);
    } else if (side instanceof Side.Element element) {
      int[] values = element.values().stream().mapToInt(Integer::intValue).toArray();
      model.define(variable(element.result())).element(variable(element.index()), 0, values);
    } else if (side instanceof Side.Maximum maximum) {
      model
          .define(variable(maximum.result()))
          .maximum(maximum.variables().stream().map(this::variable).toList());
    }
  }

  private LinearExpr sum(List<Term> terms) {
    return LinearExpr.sum(
        terms.stream().map(term -> variable(term.variable()).times(term.coefficient())).toList());
  }

  private Task task(int job) {
    return model.tasks().get(job);
  }

  private IntVar variable(int number) {
    return variables.computeIfAbsent(number, this::declare);
  }

  private IntVar declare(int number) {
    Task ending = taskByEnd.get(number);
    return ending != null
        ? ending.end()
        : model.intVar("v" + number, scenario.min(number), scenario.max(number));
  }
}
