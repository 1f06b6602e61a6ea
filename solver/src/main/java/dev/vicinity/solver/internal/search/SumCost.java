package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Store;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;

/**
 * A weighted sum under a cap, with bounds consistency in linear time. The cap may not fit a
 * variable, so it is kept here, on the engine's trail.
 */
final class SumCost implements Cost, Propagator {
  private final Engine engine;
  private final int[] variables;
  private final long[] weights;
  private final long constant;
  private final int handle;

  /** Loses a value whenever the cap falls, which wakes this propagator. */
  private final int signal;

  private final int arcHandle;

  private long cap;

  /** The lag of the last precedence that it posted on this branch. */
  private long arcLag = -2L * Problem.LIMIT;

  /** Posts a sum that {@link Objective#fits}, under a first cap. */
  SumCost(Engine engine, Objective objective, int[] ids, long cap) {
    this.engine = engine;
    this.cap = cap;
    variables = Constraint.map(objective.variables().toIntArray(), variable -> ids[variable]);
    weights = objective.weights().toLongArray();
    constant = objective.constant();
    handle = engine.trail().register((slot, old) -> this.cap = old);
    arcHandle = engine.trail().register((slot, old) -> arcLag = old);
    signal = engine.newVariable(-Problem.LIMIT, Problem.LIMIT);
    engine.postPropagator(this);
  }

  @Override
  public long min() {
    Domains domains = engine.domains();
    long sum = constant;
    for (int i = 0; i < variables.length; i++) {
      sum += weights[i] * (weights[i] > 0 ? domains.min(variables[i]) : domains.max(variables[i]));
    }
    return sum;
  }

  @Override
  public long max() {
    return cap;
  }

  @Override
  public void removeAbove(long value) {
    if (value < cap) {
      engine.trail().record(handle, 0, cap);
      cap = value;
      engine.remove(signal, engine.domains().max(signal));
    }
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(signal, Change.MAX);
    for (int i = 0; i < variables.length; i++) {
      watches.add(variables[i], weights[i] > 0 ? Change.MIN : Change.MAX);
    }
  }

  @Override
  public boolean propagate(Store store) {
    store.charge(2 * variables.length);
    long slack = cap - min();
    if (slack >= 0) {
      postDifference(store, slack);
    }
    for (int i = 0; i < variables.length && slack >= 0; i++) {
      long min = store.domains().min(variables[i]);
      long max = store.domains().max(variables[i]);
      long weight = Math.abs(weights[i]);
      if (weight * (max - min) > slack) {
        long steps = slack / weight;
        store.keep(
            variables[i], weights[i] > 0 ? min : max - steps, weights[i] > 0 ? min + steps : max);
      }
    }
    return slack >= 0 && store.settle();
  }

  /**
   * Repeats the cap as a precedence if the only wide terms are a difference, such as an end less a
   * start. The network then sees a positive cycle that this propagator would crawl round.
   */
  private void postDifference(Store store, long slack) {
    Domains domains = store.domains();
    int[] pair = Linear.wideDifference(domains, weights, variables);
    if (pair.length > 0) {
      int plus = pair[0];
      int minus = pair[1];
      long widest = (long) domains.max(variables[minus]) - domains.min(variables[plus]);
      long lag = widest - Math.min(slack / weights[plus], 4L * Problem.LIMIT);
      if (lag > arcLag) {
        engine.trail().record(arcHandle, 0, arcLag);
        arcLag = lag;
        store.postPrecedence(variables[plus], lag, variables[minus]);
      }
    }
  }
}
