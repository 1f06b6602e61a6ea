package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.SortBuffer;
import dev.vicinity.filters.internal.TaskFacts;
import dev.vicinity.filters.internal.TaskTable;

/**
 * Partial energy reasoning, in O(k log k) on k tasks: section 4.2 of "Self-decomposable Global
 * Constraints".
 *
 * <p>Taken in order of latest end, each prefix of the tasks must fit its energy, duration times
 * height, into the window that it spans. That raises the capacity, caps durations and heights, and
 * rules out optional tasks. The same is done backward in time. On a whole horizon quiet periods
 * hide the busy ones, so the rule is stronger on a neighbourhood. Zero sizes have no energy.
 */
final class EnergySweep implements Filter {
  /** Energies saturate here, and larger areas count as unlimited. Both only weaken the rule. */
  private static final long HUGE = 1L << 62;

  private final Demands demands;
  private final TaskTable tasks;
  private final SortBuffer order = new SortBuffer();
  private final TaskFacts facts;
  private final EnergyReasons reasons;
  private long[] slacks = new long[0];

  EnergySweep(Demands demands) {
    this.demands = demands;
    tasks = demands.tasks;
    facts = new TaskFacts(tasks, true);
    reasons = new EnergyReasons(demands);
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    if (slacks.length < subset.size()) {
      slacks = new long[subset.size() + subset.size() / 2];
    }
    return sweep(subset, true, domains, delta) && sweep(subset, false, domains, delta);
  }

  @Override
  public boolean explain(Reason reason) {
    int task = EnergyReasons.taskOf(reason);
    return reasons.explain(
        reason,
        EnergyReasons.closes(reason)
            ? facts.latestEnd(reason, task)
            : facts.earliestStart(reason, task));
  }

  private boolean sweep(Subset subset, boolean forward, Domains domains, Delta delta) {
    order.clear();
    for (int i = 0; i < subset.size(); i++) {
      int task = subset.item(i);
      if (!demands.isIdle(domains, task)) {
        order.add(
            forward ? tasks.latestEnd(domains, task) : -tasks.earliestStart(domains, task), task);
      }
    }
    order.sort();
    long capacity = domains.max(demands.capacity);
    long opens = Long.MAX_VALUE;
    long energy = 0;
    for (int i = 0; i < order.size(); i++) {
      int task = order.index(i);
      long start = forward ? tasks.earliestStart(domains, task) : -tasks.latestEnd(domains, task);
      opens = Math.min(opens, start);
      long width = order.key(i) - opens;
      if (tasks.isPresent(domains, task)) {
        energy = Math.min(HUGE, energy + energy(task, domains));
      }
      slacks[i] = capacity >= HUGE / width ? Long.MAX_VALUE : capacity * width - energy;
      delta.note(EnergyReasons.note(task, forward));
      if (!delta.removeBelow(demands.capacity, (energy + width - 1) / width)) {
        return false;
      }
    }
    long slack = HUGE;
    for (int i = order.size() - 1; i >= 0; i--) {
      if (slacks[i] < slack) {
        slack = slacks[i];
        delta.note(EnergyReasons.note(order.index(i), forward));
      }
      if (slack < HUGE && !prune(order.index(i), slack, domains, delta)) {
        return false;
      }
    }
    return true;
  }

  /** The slack is the least of all the windows that hold the task. */
  private boolean prune(int task, long slack, Domains domains, Delta delta) {
    long energy = energy(task, domains);
    if (!tasks.isPresent(domains, task)) {
      return energy <= slack || tasks.makeAbsent(delta, task);
    }
    int length = tasks.minDuration(domains, task);
    int height = domains.min(demands.height(task));
    return (length == 0 || delta.removeAbove(demands.height(task), (slack + energy) / length))
        && (height == 0 || delta.removeAbove(tasks.duration(task), (slack + energy) / height));
  }

  private long energy(int task, Domains domains) {
    return (long) tasks.minDuration(domains, task) * domains.min(demands.height(task));
  }
}
