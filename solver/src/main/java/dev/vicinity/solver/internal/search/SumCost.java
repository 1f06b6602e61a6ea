package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.engine.internal.Literal;
import dev.vicinity.filters.internal.linear.Linear;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;

/**
 * A weighted sum under a cap, with bounds consistency in linear time. The cap may not fit a
 * variable, so it is kept here, on the engine's trail.
 *
 * <p>A nogood can name only variables. An engine with explanations therefore has a second cap, the
 * level, which counts steps above the least cost, and only the root may lower the exact one.
 */
final class SumCost implements Cost, Propagator {
  private static final int NO_TERM = -1;

  private final Engine engine;
  private final int[] variables;
  private final long[] weights;
  private final long constant;
  private final int handle;

  /** Loses a value whenever the cap falls, which wakes this propagator. */
  private final int signal;

  private final int arcHandle;

  private final boolean explained;
  private final int level;
  private final long least;
  private final long step;

  private long cap;

  /** The lag of the last precedence that it posted on this branch. */
  private long arcLag = -2L * Problem.LIMIT;

  /** Posts a sum that {@link Objective#fits}, under a first cap. */
  SumCost(Engine engine, Objective objective, int[] ids, long least, long cap, boolean explained) {
    this.least = least;
    this.explained = explained;
    this.engine = engine;
    this.cap = cap;
    variables = Constraint.map(objective.variables().toIntArray(), variable -> ids[variable]);
    weights = objective.weights().toLongArray();
    constant = objective.constant();
    handle = engine.trail().register((slot, old) -> this.cap = old);
    arcHandle = engine.trail().register((slot, old) -> arcLag = old);
    signal = engine.newVariable(-Problem.LIMIT, Problem.LIMIT);
    step = (cap - least) / Problem.LIMIT + 1;
    level = explained ? engine.newVariable(0, (int) stepsTo(cap)) : signal;
    engine.postPropagator(this);
  }

  @Override
  public long min() {
    int steps = explained ? engine.domains().min(level) : 0;
    return Math.max(sum(), least + step * (steps - 1) + 1);
  }

  private long sum() {
    Domains domains = engine.domains();
    long sum = constant;
    for (int i = 0; i < variables.length; i++) {
      sum += weights[i] * (weights[i] > 0 ? domains.min(variables[i]) : domains.max(variables[i]));
    }
    return sum;
  }

  @Override
  public long max() {
    return explained ? Math.min(cap, least + step * engine.domains().max(level)) : cap;
  }

  @Override
  public void removeAbove(long value) {
    if (explained) {
      engine.removeAbove(
          level, engine.depth() == 0 ? stepsTo(value) : Math.floorDiv(value - least, step));
    }
    if (value < cap && (!explained || engine.depth() == 0)) {
      engine.trail().record(handle, 0, cap);
      cap = value;
      engine.remove(signal, engine.domains().max(signal));
    }
  }

  @Override
  public void removeBelow(long value) {
    engine.removeBelow(level, stepsTo(value));
  }

  @Override
  public int variable() {
    return level;
  }

  @Override
  public long atMost(long value) {
    long steps = Math.floorDiv(value - least, step);
    return Literal.atMost(level, (int) Math.max(steps, engine.domains().min(level)));
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(signal, Change.MAX);
    if (explained) {
      watches.add(level, Change.MAX);
    }
    for (int i = 0; i < variables.length; i++) {
      watches.add(variables[i], weights[i] > 0 ? Change.MIN : Change.MAX);
    }
  }

  @Override
  public boolean propagate(Store store) {
    store.charge(2 * variables.length);
    long sum = sum();
    long slack = max() - sum;
    store.note(NO_TERM);
    if (explained && slack >= 0) {
      store.removeBelow(level, stepsTo(sum));
    }
    if (slack >= 0) {
      postDifference(store, slack);
    }
    for (int i = 0; i < variables.length && slack >= 0; i++) {
      long min = store.domains().min(variables[i]);
      long max = store.domains().max(variables[i]);
      long weight = Math.abs(weights[i]);
      if (weight * (max - min) > slack) {
        long steps = slack / weight;
        store.note(i);
        store.keep(
            variables[i], weights[i] > 0 ? min : max - steps, weights[i] > 0 ? min + steps : max);
      }
    }
    return slack >= 0 && store.settle();
  }

  /** Each term gives up what the others can spare, and the level takes the rest. */
  @Override
  public boolean explain(Reason reason) {
    int pruned = reason.isPrecedence() ? NO_TERM : reason.note();
    boolean raisesLevel = pruned == NO_TERM && reason.variable() == level;
    long limit = least + step * (raisesLevel ? reason.to() : reason.max(level));
    long spare = constant - (raisesLevel ? limit : Math.min(cap, limit)) - 1;
    for (int i = 0; i < variables.length; i++) {
      long value =
          i == pruned ? (weights[i] > 0 ? reason.from() : reason.to()) : cheapest(reason, i);
      spare += weights[i] * value;
    }
    spare = reason.isPrecedence() ? 0 : spare;
    for (int i = 0; i < variables.length; i++) {
      int variable = variables[i];
      boolean linked =
          reason.isPrecedence()
              && (long) reason.max(variable) - reason.min(variable) > Linear.NARROW;
      if (i != pruned && !linked) {
        long value = cheapest(reason, i);
        long gained =
            Math.abs(
                value - (weights[i] > 0 ? reason.firstMin(variable) : reason.firstMax(variable)));
        if (gained * Math.abs(weights[i]) <= spare) {
          spare -= gained * Math.abs(weights[i]);
        } else if (weights[i] > 0) {
          reason.atLeast(variable, value);
        } else {
          reason.atMost(variable, value);
        }
      }
    }
    if (!raisesLevel && limit < cap) {
      reason.atMost(level, reason.max(level) + spare / step);
    }
    return true;
  }

  private long cheapest(Reason reason, int term) {
    return weights[term] > 0 ? reason.min(variables[term]) : reason.max(variables[term]);
  }

  /** The least level that allows a cost. */
  private long stepsTo(long cost) {
    return -Math.floorDiv(least - cost, step);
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
