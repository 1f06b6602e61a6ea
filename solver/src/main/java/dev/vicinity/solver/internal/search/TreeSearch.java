package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.improve.Improver;
import dev.vicinity.solver.internal.improve.Workshop;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.progress.Lane;
import dev.vicinity.solver.internal.progress.Rounds;
import java.util.List;
import java.util.Optional;

/** Branch and bound on the engine, in one lane. It is complete for every problem. */
public final class TreeSearch implements Improver {
  /** Up to so many tasks, a search can afford to look at all of them at each node. */
  private static final int SMALL = 500;

  /** About what it costs to post a variable's constraints and to dive past it once. */
  private static final int FEE_PER_VARIABLE = 16;

  private final Workshop shop;
  private final boolean following;
  private final boolean general;
  private final Lane lane;

  private TreeSearch(Workshop shop, boolean following) {
    this.shop = shop;
    this.following = following;
    general = !shop.isDivisible();
    lane = shop.rounds().lane(this::walker);
  }

  /** The improver that follows the user's stages, if there are any. */
  public static Optional<Improver> following(Workshop shop) {
    return shop.stages().isEmpty() ? Optional.empty() : Optional.of(new TreeSearch(shop, true));
  }

  /** The improver, which suits every problem. */
  public static Optional<Improver> of(Workshop shop) {
    return Optional.of(new TreeSearch(shop, false));
  }

  /** Where a dedicated method has an answer, a proof by plain branching is a long shot. */
  @Override
  public int weight() {
    boolean tiny = shop.problem().min.length <= FULL;
    return tiny || general || !shop.incumbent().hasSolution() ? FULL : 1;
  }

  @Override
  public long entryFee() {
    long variables = shop.problem().min.length;
    return shop.incumbent().hasSolution() && variables > SMALL ? FEE_PER_VARIABLE * variables : 0;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    return List.of(new Rounds.Turn(lane, work));
  }

  @Override
  public boolean hasSearchedAll() {
    return lane.isFinished();
  }

  private Lane.Walker walker(Lane own) {
    Dominance dominance = shop.dominance();
    Problem problem = shop.problem();
    Space space = Space.of(shop, own);
    boolean small = problem.tasks() <= SMALL;
    Branching branching = small ? Branching.ORDERING : Branching.SMALLEST;
    BranchAndBound search =
        following
            ? BranchAndBound.plain(
                space, dominance, branching, shop.stages(), shop.seed(), own.incumbent)
            : BranchAndBound.learning(space, dominance, branching, shop.stages(), own.incumbent);
    if (small && problem.min.length <= 2 * SMALL) {
      search.probeBound();
    }
    return until -> {
      search.run(until);
      return !search.isFinished();
    };
  }
}
