package dev.vicinity.solver.internal.model;

import java.util.BitSet;

/**
 * Packs a constant or a variable into one int. Durations, heights, capacities and presences are
 * never negative, which leaves the negative ints to stand for variables.
 */
public final class Term {
  private Term() {}

  /** The term for a variable. A constant is its own term. */
  public static int of(int variable) {
    return ~variable;
  }

  /** Whether the term stands for a variable. */
  public static boolean isVariable(int term) {
    return term < 0;
  }

  /** The variable that the term stands for. */
  public static int variable(int term) {
    return ~term;
  }

  /** A new set of the variables that some terms stand for. */
  public static BitSet variablesOf(int[]... columns) {
    BitSet variables = new BitSet();
    for (int[] terms : columns) {
      for (int term : terms) {
        if (term < 0) {
          variables.set(variable(term));
        }
      }
    }
    return variables;
  }

  /** The term's value, given a value for each variable. */
  public static int value(int term, int[] values) {
    return term < 0 ? values[~term] : term;
  }
}
