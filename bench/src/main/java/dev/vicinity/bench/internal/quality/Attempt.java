package dev.vicinity.bench.internal.quality;

import java.util.OptionalInt;

/** What a solver made of one file: its best objective, and the lower bound that it proved. */
record Attempt(OptionalInt objective, OptionalInt bound, boolean infeasible) {
  boolean isOptimal() {
    return objective.isPresent() && objective.equals(bound);
  }
}
