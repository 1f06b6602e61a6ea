package dev.vicinity.solver.internal;

import dev.vicinity.solver.internal.model.Refutation;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Optional;

/**
 * What propagation left at the root.
 *
 * @param min each variable's least value
 * @param max each variable's greatest value
 * @param complete whether propagation ran to its end
 * @param refutation why there is no solution, if that was proved
 * @param effort what it cost
 */
public record RootWindows(
    IntList min, IntList max, boolean complete, Optional<Refutation> refutation, Effort effort) {
  /** The same failure with a better reason, for which the budget has paid. */
  public RootWindows refutedBy(Refutation reason, Budget budget) {
    return new RootWindows(min, max, complete, Optional.of(reason), effort.upTo(budget));
  }
}
