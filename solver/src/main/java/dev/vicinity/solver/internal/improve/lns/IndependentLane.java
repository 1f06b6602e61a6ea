package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A lane that improves a solution of its own, and switches when the incumbent is better. */
final class IndependentLane implements Lane.Walker {
  private final LaneSearch searcher;
  private final Incumbent incumbent;
  private final Function<int[], WorkingSolution> opener;

  /** The work of indexing or checking a solution. It searches at least as long between two. */
  private final long indexingWork;

  private @Nullable WorkingSolution working;
  private long nextOpening;
  private long nextOffer;

  IndependentLane(
      LaneSearch searcher,
      Incumbent incumbent,
      long indexingWork,
      Function<int[], WorkingSolution> opener) {
    this.searcher = searcher;
    this.incumbent = incumbent;
    this.indexingWork = indexingWork;
    this.opener = opener;
  }

  @Override
  public boolean advance(long until) {
    Budget budget = searcher.budget;
    if (working == null || (incumbent.cost() < working.cost() && budget.work() >= nextOpening)) {
      budget.spend(indexingWork);
      working = opener.apply(incumbent.solution().orElseThrow());
      nextOpening = budget.work() + 2 * indexingWork;
    }
    WorkingSolution own = working;
    searcher.loop.run(own, () -> own.cost() > incumbent.bound(), until);
    if (working.cost() < incumbent.cost()
        && (budget.work() >= nextOffer || working.cost() <= incumbent.bound())) {
      budget.spend(indexingWork / 2);
      incumbent.offer(working.values());
      nextOffer = budget.work() + indexingWork;
    }
    return true;
  }
}
