package dev.vicinity.bench.internal.rules;

import dev.vicinity.filters.internal.OptionalRule;
import java.util.function.Consumer;

/** The two kinds of instance that a rule is tried on. */
enum Family {
  SPARSE,
  TIGHT;

  /** Makes an instance of the constraint that has the rule. */
  Consumer<Generator> of(OptionalRule rule) {
    boolean sparse = this == SPARSE;
    return switch (rule) {
      case VOLUME -> sparse ? Generator::sparseBoxes : Generator::tightBoxes;
      case KNAPSACK, L2 -> sparse ? Generator::sparseBins : Generator::tightBins;
      case CLIQUES -> sparse ? Generator::sparseGraph : Generator::tightGraph;
      case EDGE_FINDING, NOT_LAST, PRECEDENCES ->
          sparse ? Generator::sparseMachine : Generator::tightShop;
    };
  }
}
