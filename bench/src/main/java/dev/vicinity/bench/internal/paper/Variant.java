package dev.vicinity.bench.internal.paper;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.solver.Internals;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.SolveOptions;

/** The ways to filter a resource that every experiment compares. */
enum Variant {
  /** The paper's stateless sweep, on all tasks. */
  FULL,
  /** The same sweep, on the neighbourhood of each task that changed. */
  SELF,
  /** Vicinity's own rule and decomposition. */
  TUNED;

  /** Returns options that differ from another variant's in the filtering alone. */
  SolveOptions options() {
    SolveOptions plain = SolveOptions.defaults().withThreads(1).withSearch(Search.INPUT_ORDER);
    return switch (this) {
      case FULL -> Internals.stateless(plain).withDecomposition(Decomposition.GLOBAL);
      case SELF -> Internals.stateless(plain).withDecomposition(Decomposition.NEIGHBOURHOOD);
      case TUNED -> plain;
    };
  }

  String label() {
    return this == TUNED ? "Tuned" : name();
  }
}
