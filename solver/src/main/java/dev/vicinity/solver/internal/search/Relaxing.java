package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lanes;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.List;
import java.util.Optional;

/**
 * Large neighbourhood search for models whose constraints cannot be cut down to a neighbourhood.
 * Each lane holds the whole model in an engine, so an iteration costs about one dive.
 */
public final class Relaxing implements Improver {
  private static final int LANES = 2;

  private final SolveContext context;
  private final Lanes lanes;

  private Relaxing(SolveContext context) {
    this.context = context;
    lanes = context.lanes(LANES, (lane, number, seed) -> new Relaxer(context, lane, seed));
  }

  /** The improver, if the objective is on variables and some constraint is indivisible. */
  public static Optional<Improver> of(SolveContext context) {
    Objective.Kind kind = context.problem().objective.kind();
    boolean suits =
        kind == Objective.Kind.SUM || (kind == Objective.Kind.MAXIMUM && !context.isDivisible());
    return suits ? Optional.of(new Relaxing(context)) : Optional.empty();
  }

  @Override
  public int weight() {
    return context.incumbent().hasSolution() && !lanes.isFirstFinished() ? 3 * FULL : 0;
  }

  @Override
  public long entryFee() {
    return Space.explainedFee(context.problem()) / 2;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return lanes.share(work);
  }
}
