package dev.vicinity.solver;

import dev.vicinity.solver.internal.model.Objective;
import it.unimi.dsi.fastutil.ints.Int2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A weighted sum of expressions, plus a constant. It is multiplied out when a model takes it. */
final class LinearSum implements LinearExpr {
  /** An expression multiplied out: distinct variables of a model, none with a coefficient of 0. */
  record Flat(IntList variables, LongList coefficients, long constant) {}

  private record Scaled(long factor, LinearExpr expression) {}

  private final long[] factors;
  private final List<LinearExpr> terms;
  private final long constant;

  LinearSum(long[] factors, List<? extends LinearExpr> terms, long constant) {
    this.factors = factors;
    this.terms = List.copyOf(terms);
    this.constant = constant;
  }

  /** Multiplies out with a stack of its own, since a chain of sums may be a million deep. */
  static Flat flatten(LinearExpr expression, Model model) {
    Int2LongLinkedOpenHashMap merged = new Int2LongLinkedOpenHashMap(4);
    Deque<Scaled> pending = new ArrayDeque<>(List.of(new Scaled(1, expression)));
    long total = 0;
    while (!pending.isEmpty()) {
      Scaled next = pending.pop();
      if (next.expression instanceof LinearSum sum) {
        total = addProduct(total, next.factor, sum.constant);
        for (int i = sum.factors.length - 1; i >= 0; i--) {
          pending.push(new Scaled(addProduct(0, next.factor, sum.factors[i]), sum.terms.get(i)));
        }
      } else {
        int variable = model.indexOf((IntVar) next.expression);
        merged.put(variable, addProduct(merged.get(variable), next.factor, 1));
      }
    }
    merged.values().removeIf((long coefficient) -> coefficient == 0);
    return new Flat(new IntArrayList(merged.keySet()), new LongArrayList(merged.values()), total);
  }

  private static long addProduct(long sum, long factor, long value) {
    long product = factor * value;
    boolean fits = Math.multiplyHigh(factor, value) == product >> 63;
    if (!fits
        || product < -Objective.LIMIT - sum
        || (product > 0 && sum > Objective.LIMIT - product)) {
      throw new ModelException("linear expression: a coefficient or constant is past 2^62");
    }
    return sum + product;
  }
}
