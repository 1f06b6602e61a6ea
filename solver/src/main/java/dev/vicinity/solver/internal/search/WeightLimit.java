package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Propagator;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Store;
import dev.vicinity.solver.internal.model.Problem;

/**
 * The variables that take their marked values weigh less than a limit in total. The limit may fall,
 * at the root.
 */
final class WeightLimit implements Propagator {
  private final Engine engine;
  private final int[] variables;
  private final long[] marks;
  private final double[] weights;

  /** Loses a value whenever the limit falls, which wakes this propagator. */
  private final int signal;

  private double limit = Double.POSITIVE_INFINITY;

  WeightLimit(Engine engine, int[] variables, long[] marks, double[] weights) {
    this.engine = engine;
    this.variables = variables;
    this.marks = marks;
    this.weights = weights;
    signal = engine.newVariable(0, Problem.LIMIT);
    engine.postPropagator(this);
  }

  void lower(double value) {
    limit = value;
    engine.removeAbove(signal, engine.domains().max(signal) - 1L);
  }

  @Override
  public void watch(Domains domains, Watches watches) {
    watches.add(signal, Change.MAX);
    for (int variable : variables) {
      watches.add(variable, Change.FIXED);
    }
  }

  @Override
  public boolean propagate(Store store) {
    Domains domains = store.domains();
    store.charge(variables.length);
    double total = 0;
    for (int k = 0; k < variables.length; k++) {
      total +=
          domains.min(variables[k]) == marks[k] && domains.isFixed(variables[k]) ? weights[k] : 0;
    }
    return total < limit;
  }

  @Override
  public boolean explain(Reason reason) {
    for (int k = 0; k < variables.length; k++) {
      if (reason.min(variables[k]) == marks[k] && reason.max(variables[k]) == marks[k]) {
        reason.bounds(variables[k]);
      }
    }
    return true;
  }
}
