package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.arithmetic.CostTerms;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.List;
import java.util.Optional;

/** One lane of {@link CoreGuided} search, for a cost that is a sum of several terms. */
public final class CoreGuiding implements Improver {
  private static final int FEWEST_TERMS = 3;

  private static final double USEFUL = 0.003;
  private static final double MEMORY = 0.85;

  private final SolveContext context;
  private final Lane lane;
  private long bound;

  /** The part of the gap that a turn has lately closed from below. */
  private double progress = 2 * USEFUL;

  private CoreGuiding(SolveContext context, Objective sum) {
    this.context = context;
    bound = context.incumbent().bound();
    lane = context.rounds().lane(own -> new CoreGuided(context, sum, own));
  }

  /** The improver, if the cost is such a sum. */
  public static Optional<Improver> of(SolveContext context) {
    Objective sum = CostTerms.of(context.problem());
    return sum.kind() == Objective.Kind.SUM && sum.variables().size() >= FEWEST_TERMS
        ? Optional.of(new CoreGuiding(context, sum))
        : Optional.empty();
  }

  @Override
  public int weight() {
    if (!context.incumbent().hasSolution() && !lane.isFinished()) {
      return FULL / 4;
    }
    return lane.isFinished() ? 0 : progress >= USEFUL ? 4 * FULL : FULL / 2;
  }

  @Override
  public void merge() {
    Incumbent incumbent = context.incumbent();
    double gap = Math.max(1, (double) incumbent.cost() - bound);
    progress = MEMORY * progress + (1 - MEMORY) * (incumbent.bound() - bound) / gap;
    bound = incumbent.bound();
  }

  @Override
  public long entryFee() {
    return Space.explainedFee(context.problem());
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return context.width().share(List.of(lane), work);
  }

  @Override
  public boolean hasSearchedAll() {
    return lane.isFinished();
  }
}
