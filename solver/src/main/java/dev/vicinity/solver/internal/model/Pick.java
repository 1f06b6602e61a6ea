package dev.vicinity.solver.internal.model;

import dev.vicinity.engine.Domains;

/** The ways to choose a variable. The public choices of the same names say what each means. */
public enum Pick {
  INPUT_ORDER,
  FIRST_FAIL,
  ANTI_FIRST_FAIL,
  SMALLEST,
  LARGEST,
  OCCURRENCE,
  MOST_CONSTRAINED,
  MAX_REGRET,
  DOM_W_DEG;

  private static final int WEIGHT_BITS = 30;

  /**
   * The best open variable from a position on, which must hold an open one.
   *
   * @param weights for each variable, at least 1 and below 2³⁰; read only if {@link #weighs}
   */
  public int choose(int[] variables, int from, Domains domains, int[] weights) {
    int best = variables[from];
    if (this == INPUT_ORDER) {
      return best;
    }
    long least = rank(best, domains, weights);
    for (int position = from + 1; position < variables.length; position++) {
      int variable = variables[position];
      if (!domains.isFixed(variable)) {
        long rank = rank(variable, domains, weights);
        if (rank < least) {
          least = rank;
          best = variable;
        }
      }
    }
    return best;
  }

  public boolean weighs() {
    return this == OCCURRENCE || this == MOST_CONSTRAINED || this == DOM_W_DEG;
  }

  private long rank(int variable, Domains domains, int[] weights) {
    return switch (this) {
      case INPUT_ORDER -> 0;
      case FIRST_FAIL -> domains.size(variable);
      case ANTI_FIRST_FAIL -> -domains.size(variable);
      case SMALLEST -> domains.min(variable);
      case LARGEST -> -domains.max(variable);
      case OCCURRENCE -> -weights[variable];
      case MOST_CONSTRAINED -> (domains.size(variable) << WEIGHT_BITS) - weights[variable];
      case MAX_REGRET -> domains.min(variable) - domains.next(variable, domains.min(variable));
      case DOM_W_DEG -> (domains.size(variable) << WEIGHT_BITS) / weights[variable];
    };
  }
}
