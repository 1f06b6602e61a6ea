package dev.vicinity.solver.internal.schedule;

import dev.vicinity.solver.internal.model.Names;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;

/** Reasons for infeasibility that are cheap to name. None of them depends on a horizon. */
public final class Diagnosis {
  private final Timing timing;
  private final Plan plan;

  /** Examines the plan of a timing. */
  public Diagnosis(Timing timing) {
    this.timing = timing;
    this.plan = timing.plan;
  }

  /** A short window, a demand above capacity, a cycle, or a chain that passes a deadline. */
  public Optional<Refutation> structural() {
    return shortWindow().or(this::tallDemand).or(this::cycle).or(this::lateChain);
  }

  /** More energy in some stretch of time than a resource offers. Ask after {@link #structural}. */
  public Optional<Refutation> overload(Budget budget) {
    if (timing.criticalPath() > Problem.LIMIT) {
      return Optional.empty();
    }
    for (int resource = 0; resource < plan.capacity.length; resource++) {
      IntList tasks = new EnergyBounds(timing, resource, budget).overload();
      if (!tasks.isEmpty()) {
        return Optional.of(new Overload(timing, resource, tasks).refutation(budget));
      }
    }
    return Optional.empty();
  }

  private Optional<Refutation> shortWindow() {
    for (int task = 0; task < plan.size; task++) {
      if (isLate(task, plan.release(task))) {
        String takes = plan.name(task) + " takes " + plan.duration[task];
        int release = plan.release(task);
        int deadline = plan.deadline(task);
        return blame(
            IntList.of(task),
            time ->
                String.format(
                    "%s, which does not fit between its release %s and its deadline %s",
                    takes, time.apply(release), time.apply(deadline)));
      }
    }
    return Optional.empty();
  }

  private Optional<Refutation> tallDemand() {
    for (int use = 0; use < plan.useTask.length; use++) {
      int resource = plan.useResource[use];
      if (plan.useHeight[use] > plan.capacity[resource]) {
        String message =
            String.format(
                "%s needs %s of %s, whose capacity is %s%s",
                plan.name(plan.useTask[use]),
                plan.useHeight[use],
                plan.problem.resourceName.get(resource),
                plan.problem.availability(resource) == null ? "" : "at most ",
                plan.capacity[resource]);
        return blame(IntList.of(plan.useTask[use]), time -> message);
      }
    }
    return Optional.empty();
  }

  private Optional<Refutation> cycle() {
    IntList cycle = timing.heads.cycle;
    if (cycle.isEmpty()) {
      return Optional.empty();
    }
    String round = Names.chain(cycle, plan::name) + " -> " + plan.name(cycle.getInt(0));
    return blame(cycle, time -> "the precedences form a cycle: " + round);
  }

  private Optional<Refutation> lateChain() {
    for (int task = 0; task < plan.size; task++) {
      if (isLate(task, timing.earliestStart(task))) {
        IntList chain = timing.heads.chainTo(task);
        String name = plan.name(task);
        String names = Names.chain(chain, plan::name);
        long end = timing.earliestStart(task) + plan.duration[task];
        int deadline = plan.deadline(task);
        return blame(
            chain,
            time ->
                String.format(
                    "%s cannot end before %s, which is past its deadline %s,"
                        + " because of the chain %s",
                    name, time.apply(end), time.apply(deadline), names));
      }
    }
    return Optional.empty();
  }

  private boolean isLate(int task, long start) {
    int deadline = plan.deadline(task);
    return deadline != Problem.NO_DEADLINE && start + plan.duration[task] > deadline;
  }

  private Optional<Refutation> blame(IntList tasks, Refutation.Wording wording) {
    IntList blamed = IntArrayList.toList(tasks.intStream().map(task -> plan.source[task]));
    return Optional.of(new Refutation(blamed, wording));
  }
}
