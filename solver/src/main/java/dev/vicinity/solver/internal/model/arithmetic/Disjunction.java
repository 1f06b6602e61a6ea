package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.logic.Clauses;
import dev.vicinity.solver.internal.model.Implications;
import java.util.Arrays;

/** A clause. */
public final class Disjunction extends Relation {
  private final int positives;

  /** Some positive is 1, or some negative is 0. */
  public Disjunction(int[] positive, int[] negative, Truth truth) {
    super(Arrays.copyOf(positive, positive.length + negative.length), truth);
    positives = positive.length;
    System.arraycopy(negative, 0, variables, positives, negative.length);
  }

  @Override
  void post(Engine engine, int[] ids, int truthId) {
    int[] negative = Arrays.copyOfRange(ids, positives, ids.length);
    Clauses.post(engine, Arrays.copyOf(ids, positives), negative, truthId, 1);
  }

  @Override
  public void imply(Implications known) {
    if (positives == 2
        && variables.length == 2
        && isRequired(known)
        && known.isOpen(variables[0])
        && known.isOpen(variables[1])) {
      known.addClause(variables[0], variables[1]);
    }
  }

  @Override
  boolean isTrue(int[] values) {
    for (int i = 0; i < variables.length; i++) {
      if (values[variables[i]] == (i < positives ? 1 : 0)) {
        return true;
      }
    }
    return false;
  }
}
