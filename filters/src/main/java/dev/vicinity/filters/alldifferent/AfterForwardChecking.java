package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.alldifferent.internal.HallReasons;

/**
 * Forward checking, and then bounds or arc consistency. One rule runs both, so that there is one
 * graph and each subset is gathered once.
 */
final class AfterForwardChecking implements Filter {
  // The notes.
  private static final int FIRST = 0;
  private static final int STRONGER = 1;

  private final Filter first = new ForwardChecking();
  private final Filter stronger;
  private final boolean withHoles;
  private final HallReasons reasons = new HallReasons();

  AfterForwardChecking(boolean withHoles) {
    this.withHoles = withHoles;
    stronger = withHoles ? new ArcConsistency() : new BoundsConsistency();
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    delta.note(FIRST);
    if (!first.filter(subset, domains, delta)) {
      return false;
    }
    delta.note(STRONGER);
    return stronger.filter(subset, domains, delta);
  }

  @Override
  public boolean explain(Reason reason) {
    return reason.note() == FIRST ? first.explain(reason) : reasons.explain(reason, withHoles);
  }
}
