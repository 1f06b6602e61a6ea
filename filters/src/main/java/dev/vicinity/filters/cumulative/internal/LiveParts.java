package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Impact;
import dev.vicinity.filters.internal.TaskTable;

/** The compulsory parts that {@link TimeTabling} reads in a live engine. */
final class LiveParts extends LiveLoad {
  private final Demands demands;
  private final TaskTable tasks;

  LiveParts(Engine engine, Demands demands) {
    super(engine, demands.capacity);
    this.demands = demands;
    tasks = demands.tasks;
  }

  @Override
  public boolean update(int task, Domains domains, Delta delta, Impact impact) {
    long from = tasks.latestStart(domains, task);
    long to = tasks.isPresent(domains, task) ? tasks.earliestEnd(domains, task) : from;
    int height = demands.height(task);
    int most = demands.isSettled(domains, task) ? 0 : domains.max(height);
    updateTask(task, from, to, domains.min(height), most, impact);
    return true;
  }

  @Override
  public long watchLow(Domains domains, int task, int watch) {
    long from = demands.watchLow(domains, task, watch);
    return axis.low(from, demands.watchHigh(domains, task, watch) + 1);
  }

  @Override
  public long watchHigh(Domains domains, int task, int watch) {
    long from = demands.watchLow(domains, task, watch);
    return axis.high(from, demands.watchHigh(domains, task, watch) + 1);
  }

  /**
   * A bound rests on the obstacles that it jumped, which lie between its old and new places. One
   * variable may have several roles in a task, so each adds its stretch.
   */
  @Override
  public void support(int task, int variable, long from, long to, Domains domains, Impact stretch) {
    long start = tasks.earliestStart(domains, task);
    long end = tasks.latestEnd(domains, task);
    if (variable == tasks.start(task) && from <= start) {
      axis.spread(start, to + 1, stretch);
    }
    boolean implied = tasks.end(task) < 0;
    if (variable == (implied ? tasks.start(task) : tasks.end(task))
        && to >= domains.max(variable)) {
      axis.spread(from - 1 + (implied ? tasks.minDuration(domains, task) : 0), end, stretch);
    }
    if (variable == demands.height(task)) {
      axis.spread(tasks.latestStart(domains, task), tasks.earliestEnd(domains, task), stretch);
    }
    if (variable == tasks.presence(task)) {
      axis.spread(start, end, stretch);
    }
  }
}
