package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A lane with a solution of its own, which it gives up for a better one. */
final class IndependentLane implements Lane.Walker {
  private final Explorer explorer;
  private final Incumbent incumbent;
  private final Function<int[], Site> opener;

  /** What it costs to index or to check a solution. Each waits until as much has been searched. */
  private final long fee;

  private @Nullable Site site;
  private long nextOpening;
  private long nextOffer;

  IndependentLane(Explorer explorer, Incumbent incumbent, long fee, Function<int[], Site> opener) {
    this.explorer = explorer;
    this.incumbent = incumbent;
    this.fee = fee;
    this.opener = opener;
  }

  @Override
  public boolean advance(long until) {
    Budget budget = explorer.budget;
    if (site == null || (incumbent.cost() < site.cost() && budget.work() >= nextOpening)) {
      budget.spend(fee);
      site = opener.apply(incumbent.solution().orElseThrow());
      nextOpening = budget.work() + 2 * fee;
    }
    explorer.explore(site, incumbent.bound(), until);
    if (site.cost() < incumbent.cost()
        && (budget.work() >= nextOffer || site.cost() <= incumbent.bound())) {
      budget.spend(fee / 2);
      incumbent.offer(site.values());
      nextOffer = budget.work() + fee;
    }
    return true;
  }
}
