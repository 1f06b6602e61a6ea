package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;

/**
 * Writes a cost as a sum of the variables that make it up. A model often has one variable for its
 * cost, and equations that define it, which hide from a search which way each variable is better.
 */
public final class CostTerms {
  /** How many equations deep it looks. */
  private static final int DEPTH = 4;

  private final Problem problem;
  private final Int2LongLinkedOpenHashMap weights = new Int2LongLinkedOpenHashMap();

  /** The variables that an equation has replaced. */
  private final BitSet replaced = new BitSet();

  /** How many constraints read each variable. */
  private final int[] degree;

  private long constant;

  private CostTerms(Problem problem) {
    this.problem = problem;
    degree = new int[problem.min.length];
    problem.constraints.forEach(
        constraint -> constraint.scope().forEach((int variable) -> degree[variable]++));
  }

  /** A sum that equals the cost in every solution, or the problem's own objective. */
  public static Objective of(Problem problem) {
    Objective objective = problem.objective;
    boolean single =
        objective.kind() == Objective.Kind.MAXIMUM && objective.variables().size() == 1;
    if (!single && objective.kind() != Objective.Kind.SUM) {
      return objective;
    }
    CostTerms terms = new CostTerms(problem);
    terms.constant = single ? objective.offsets().getInt(0) : objective.constant();
    for (int i = 0; i < objective.variables().size(); i++) {
      terms.weights.put(
          objective.variables().getInt(i), single ? 1 : objective.weights().getLong(i));
    }
    try {
      for (int depth = 0; depth < DEPTH; depth++) {
        problem.constraints.forEach(terms::substitute);
      }
    } catch (ArithmeticException overflow) {
      return objective;
    }
    terms.weights.values().removeIf((long weight) -> weight == 0);
    Objective sum =
        Objective.sum(
            new IntArrayList(terms.weights.keySet()),
            new LongArrayList(terms.weights.values()),
            terms.constant,
            false);
    return sum.fits(problem.min, problem.max) ? sum : objective;
  }

  /** Replaces the only term, or a subtotal that nothing else reads, by the rest of its equation. */
  private void substitute(Constraint constraint) {
    if (!(constraint instanceof WeightedSum sum)
        || sum.kind != WeightedSum.Kind.EQUAL
        || !sum.isRequired(problem)) {
      return;
    }
    int pivot = -1;
    for (int i = 0; i < sum.variables.length; i++) {
      int variable = sum.variables[i];
      if (replaced.get(variable) || (pivot >= 0 && weights.containsKey(variable))) {
        return;
      }
      pivot = weights.containsKey(variable) ? i : pivot;
    }
    if (pivot < 0
        || Math.abs(sum.coefficients[pivot]) != 1
        || (weights.size() > 1
            && (degree[sum.variables[pivot]] > 2 || sum.variables.length <= 3))) {
      return;
    }
    long factor = weights.remove(sum.variables[pivot]) * sum.coefficients[pivot];
    replaced.set(sum.variables[pivot]);
    constant = Math.addExact(constant, Math.multiplyExact(factor, sum.constant));
    for (int i = 0; i < sum.variables.length; i++) {
      if (i != pivot) {
        weights.put(
            sum.variables[i],
            Math.subtractExact(
                weights.get(sum.variables[i]), Math.multiplyExact(factor, sum.coefficients[i])));
      }
    }
  }
}
