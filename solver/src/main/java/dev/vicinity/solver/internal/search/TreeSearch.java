package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.List;
import java.util.Optional;

/** Branch and bound with no learning, in one lane. It is complete. */
public final class TreeSearch implements Improver {
  /** Up to so many tasks, a search can afford to look at all of them at each node. */
  private static final int SMALL = 500;

  /** Up to so many variables, plain enumeration may well come to an end. */
  private static final int TINY = 64;

  /** About what it costs to post a variable's constraints and to dive past it once. */
  private static final int FEE_PER_VARIABLE = 16;

  private final SolveContext context;
  private final boolean general;
  private final Lane lane;

  private TreeSearch(SolveContext context) {
    this.context = context;
    general = !context.isDivisible();
    lane = context.rounds().lane(this::walker);
  }

  /** The improver that follows the user's stages, if there are any. */
  public static Optional<Improver> following(SolveContext context) {
    return context.stages().isEmpty() ? Optional.empty() : Optional.of(new TreeSearch(context));
  }

  /**
   * The improver for arithmetic with no tasks and no stages. Nogoods over wide sums prune little,
   * so plain enumeration ends a small model of them far sooner.
   */
  public static Optional<Improver> of(SolveContext context) {
    boolean suits =
        context.stages().isEmpty() && context.problem().tasks() == 0 && !context.isDivisible();
    return suits ? Optional.of(new TreeSearch(context)) : Optional.empty();
  }

  /** Once a larger problem has an answer, a proof by plain branching is a long shot. */
  @Override
  public int weight() {
    if (context.problem().min.length <= TINY || !context.incumbent().hasSolution()) {
      return FULL;
    }
    return general ? FULL / 8 : 1;
  }

  @Override
  public long entryFee() {
    long variables = context.problem().min.length;
    return context.incumbent().hasSolution() && variables > SMALL
        ? FEE_PER_VARIABLE * variables
        : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return context.width().share(List.of(lane), work);
  }

  @Override
  public boolean hasSearchedAll() {
    return lane.isFinished();
  }

  private Lane.Walker walker(Lane own) {
    Dominance dominance = context.dominance();
    Problem problem = context.problem();
    Space space = Space.of(context, own);
    boolean small = problem.listedTasks <= SMALL;
    Branching branching =
        small && problem.listedTasks > 0 ? Branching.ORDERING : Branching.SMALLEST;
    BranchAndBound search =
        context.stages().isEmpty()
            ? BranchAndBound.conflictOrdered(space, dominance, own.incumbent)
            : BranchAndBound.plain(
                space, dominance, branching, context.stages(), context.seed(), own.incumbent);
    return until -> {
      search.run(until);
      return !search.isFinished();
    };
  }
}
