package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.arithmetic.CostTerms;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.List;
import java.util.Optional;

/** One lane of {@link CoreGuided} search, for a cost that is a sum of several terms. */
public final class CoreGuiding implements Improver {
  private static final int FEWEST_TERMS = 3;
  private static final int FEE_PER_VARIABLE = 32;

  private final SolveContext context;
  private final Lane lane;

  private CoreGuiding(SolveContext context, Objective sum) {
    this.context = context;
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
    return lane.isFinished() ? 0 : 3 * FULL / 2;
  }

  @Override
  public long entryFee() {
    return (long) FEE_PER_VARIABLE * context.problem().min.length;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return List.of(new Rounds.Turn(lane, work));
  }

  @Override
  public boolean hasSearchedAll() {
    return lane.isFinished();
  }
}
