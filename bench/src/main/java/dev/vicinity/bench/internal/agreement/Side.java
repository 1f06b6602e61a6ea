package dev.vicinity.bench.internal.agreement;

import dev.vicinity.bench.internal.agreement.Scenario.Term;
import dev.vicinity.solver.Comparison;
import java.util.List;

/** A side constraint of a {@link Scenario}. */
sealed interface Side {
  boolean holds(int[] x);

  /** Holds if a 0/1 variable is 1, or always if that is {@link Scenario#NONE}. */
  record Linear(List<Term> terms, Comparison comparison, int constant, int guard) implements Side {
    @Override
    public boolean holds(int[] x) {
      long total = Scenario.total(terms, x);
      return (guard != Scenario.NONE && x[guard] == 0)
          || switch (comparison) {
            case EQUAL -> total == constant;
            case NOT_EQUAL -> total != constant;
            case AT_MOST -> total <= constant;
          };
    }
  }

  record Distinct(List<Integer> variables) implements Side {
    @Override
    public boolean holds(int[] x) {
      return variables.stream().map(variable -> x[variable]).distinct().count() == variables.size();
    }
  }

  /** A variable takes no value from one to another, both included. */
  record Outside(int variable, int first, int last) implements Side {
    @Override
    public boolean holds(int[] x) {
      return x[variable] < first || x[variable] > last;
    }
  }

  /** The index counts from 0. */
  record Element(int index, List<Integer> values, int result) implements Side {
    @Override
    public boolean holds(int[] x) {
      return x[index] >= 0 && x[index] < values.size() && values.get(x[index]) == x[result];
    }
  }

  record Maximum(List<Integer> variables, int result) implements Side {
    @Override
    public boolean holds(int[] x) {
      return variables.stream().mapToInt(variable -> x[variable]).max().orElseThrow() == x[result];
    }
  }
}
