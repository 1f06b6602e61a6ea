package dev.vicinity.solver.internal.plan;

import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.progress.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reasons for infeasibility that are cheap to name. None of them depends on a horizon. */
public final class Diagnosis {
  private static final int NAMES_SHOWN = 8;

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
      IntList tasks = new Workload(timing, resource, budget).overload();
      if (!tasks.isEmpty()) {
        return blame(
            tasks,
            "%s: %s need more between %s and %s than a capacity of %s offers",
            plan.problem.resourceName.get(resource),
            names(tasks, ", "),
            tasks.intStream().mapToLong(timing::earliestStart).min().orElseThrow(),
            tasks.intStream().mapToLong(timing::latestEnd).max().orElseThrow(),
            plan.capacity[resource]);
      }
    }
    return Optional.empty();
  }

  private Optional<Refutation> shortWindow() {
    for (int task = 0; task < plan.size; task++) {
      if (isLate(task, plan.release(task))) {
        return blame(
            IntList.of(task),
            "%s takes %s, which does not fit between its release %s and its deadline %s",
            plan.name(task),
            plan.duration[task],
            plan.release(task),
            plan.deadline(task));
      }
    }
    return Optional.empty();
  }

  private Optional<Refutation> tallDemand() {
    for (int use = 0; use < plan.useTask.length; use++) {
      int resource = plan.useResource[use];
      if (plan.useHeight[use] > plan.capacity[resource]) {
        return blame(
            IntList.of(plan.useTask[use]),
            "%s needs %s of %s, whose capacity is %s",
            plan.name(plan.useTask[use]),
            plan.useHeight[use],
            plan.problem.resourceName.get(resource),
            plan.capacity[resource]);
      }
    }
    return Optional.empty();
  }

  private Optional<Refutation> cycle() {
    IntList cycle = timing.heads.cycle;
    if (cycle.isEmpty()) {
      return Optional.empty();
    }
    return blame(
        cycle,
        "the precedences form a cycle: %s -> %s",
        names(cycle, " -> "),
        plan.name(cycle.getInt(0)));
  }

  private Optional<Refutation> lateChain() {
    for (int task = 0; task < plan.size; task++) {
      if (isLate(task, timing.earliestStart(task))) {
        IntList chain = timing.heads.chainTo(task);
        return blame(
            chain,
            "%s cannot end before %s, which is past its deadline %s, because of the chain %s",
            plan.name(task),
            timing.earliestStart(task) + plan.duration[task],
            plan.deadline(task),
            names(chain, " -> "));
      }
    }
    return Optional.empty();
  }

  private boolean isLate(int task, long start) {
    int deadline = plan.deadline(task);
    return deadline != Problem.NO_DEADLINE && start + plan.duration[task] > deadline;
  }

  private String names(IntList tasks, String separator) {
    String shown =
        tasks
            .intStream()
            .limit(NAMES_SHOWN)
            .mapToObj(plan::name)
            .collect(Collectors.joining(separator));
    int hidden = tasks.size() - NAMES_SHOWN;
    return hidden > 0 ? shown + separator + "(" + hidden + " more)" : shown;
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a run-time dependency.
  private Optional<Refutation> blame(IntList tasks, String format, Object... arguments) {
    IntList blamed = IntArrayList.toList(tasks.intStream().map(task -> plan.source[task]));
    return Optional.of(new Refutation(blamed, String.format(format, arguments)));
  }
}
