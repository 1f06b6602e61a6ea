package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.improve.SolveContext;
import dev.vicinity.solver.internal.portfolio.Budget;
import dev.vicinity.solver.internal.portfolio.Improver;
import dev.vicinity.solver.internal.portfolio.Incumbent;
import dev.vicinity.solver.internal.portfolio.Lane;
import dev.vicinity.solver.internal.portfolio.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shortens the makespan of a shop: {@link PathRelinking} for a small one, and {@link RuleSampling}
 * and then {@link WindowSearch} for a large one. It knows nothing of deadlines, so it waits while
 * one could bind.
 */
public final class ShopSearch implements Improver {
  /** The most tasks for which a move may go through the whole shop. */
  private static final int SMALL = 2_500;

  /** Above so many tasks, a proof is unlikely and this search gets more of the work. */
  private static final int MOST_TO_PROVE = 300;

  /** The work of checking a solution, for each task. */
  private static final int CHECK = 3;

  /** The lanes search for so many times the work of a check between two checks. */
  private static final int SEARCH_PER_CHECK = 8;

  private final SolveContext context;
  private final Incumbent incumbent;
  private final ShopMapping mapping;
  private @Nullable Run run;

  private ShopSearch(SolveContext context, ShopMapping mapping) {
    this.context = context;
    this.mapping = mapping;
    incumbent = context.incumbent();
  }

  /** The improver, if the problem is a shop whose makespan is to be least. */
  public static Optional<Improver> of(SolveContext context) {
    return ShopMapping.of(context).map(mapping -> new ShopSearch(context, mapping));
  }

  @Override
  public int weight() {
    if (!incumbent.hasSolution()
        || incumbent.target() > mapping.deadline
        || mapping.inShop(incumbent.cost()) > Shop.SPAN) {
      return 0;
    }
    int size = context.plan().size;
    return size > SMALL ? 8 * FULL : size > MOST_TO_PROVE ? 4 * FULL : 2 * FULL;
  }

  @Override
  public List<Rounds.Turn> plan(long work) {
    run = run == null ? new Run() : run;
    return run.plan(work);
  }

  @Override
  public void merge() {
    if (run != null) {
      run.merge();
    }
  }

  /** All that is too costly to set up before the first turn. */
  private final class Run {
    private final Budget budget = context.budget();
    private final Shop shop;
    private final List<Lane> lanes = new ArrayList<>();
    private ShopStage stage;
    private ShopSchedule best = new ShopSchedule(new int[0], Integer.MAX_VALUE);
    private int bound;

    /** The lanes' work from which another solution may be checked. */
    private long nextCheck;

    Run() {
      budget.spend(context.plan().size);
      shop = mapping.build();
      SplittableRandom random = new SplittableRandom(context.seed());
      int most = context.width().mostCopies(ShopStage.LANES);
      stage =
          shop.size <= SMALL
              ? new PathRelinking(shop, most, random)
              : new RuleSampling(shop, most, random, () -> new WindowSearch(shop, most, random));
      for (int number = 0; number < most; number++) {
        lanes.add(context.rounds().lane(walkerOf(number)));
      }
    }

    private Function<Lane, Lane.Walker> walkerOf(int number) {
      return lane ->
          until -> {
            stage.advance(number, lane.budget, until, bound);
            return true;
          };
    }

    List<Rounds.Turn> plan(long work) {
      if (mapping.inShop(incumbent.cost()) < best.makespan()) {
        budget.spend(2 * shop.passWork());
        best = best.or(mapping.read(shop, incumbent.solution().orElseThrow()));
      }
      bound = (int) mapping.inShop(incumbent.bound());
      stage = stage.next();
      stage.prepare(best, budget);
      List<Lane> busy =
          IntStream.range(0, lanes.size())
              .filter(stage::isBusy)
              .limit(context.width().lanes(ShopStage.LANES, work))
              .mapToObj(lanes::get)
              .toList();
      // A single busy lane gets half the work, so that the round does not wait for it.
      return context.width().share(busy, busy.size() == 1 ? work / 2 : work);
    }

    void merge() {
      best = stage.merge(best, budget);
      long work = lanes.stream().mapToLong(lane -> lane.budget.work()).sum();
      if (mapping.inPlan(best.makespan()) <= incumbent.target()
          && (work >= nextCheck || best.makespan() <= bound)) {
        long price = (long) CHECK * shop.size;
        budget.spend(price);
        // A backward pass leaves tasks late for no reason.
        best = ShopSchedule.following(shop, shop.orderBy(best.start()));
        incumbent.offer(mapping.write(best));
        nextCheck = work + SEARCH_PER_CHECK * price;
      }
    }
  }
}
