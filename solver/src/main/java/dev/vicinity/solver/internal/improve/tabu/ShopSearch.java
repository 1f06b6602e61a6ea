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
 * Shortens the makespan of a shop: {@link Relinking} for a small one, and {@link Sampling} and then
 * {@link Windows} for a large one. It knows nothing of deadlines, so it waits while one could bind.
 */
public final class ShopSearch implements Improver {
  /** The most tasks for which a move may go through the whole shop. */
  private static final int SMALL = 2_500;

  /** Above so many tasks, no general method keeps up with this one. */
  private static final int BEYOND_PROOF = 300;

  /** The work of checking a solution, for each task. */
  private static final int CHECK = 3;

  /** How many times the work of a check to do between two checks. */
  private static final int THRIFT = 8;

  private final SolveContext context;
  private final Incumbent incumbent;
  private final Recognition recognition;
  private @Nullable Run run;

  private ShopSearch(SolveContext context, Recognition recognition) {
    this.context = context;
    this.recognition = recognition;
    incumbent = context.incumbent();
  }

  /** The improver, if the problem is a shop whose makespan is to be least. */
  public static Optional<Improver> of(SolveContext context) {
    if (context.problem().hasShifts()) {
      return Optional.empty();
    }
    return Recognition.of(context).map(recognition -> new ShopSearch(context, recognition));
  }

  @Override
  public int weight() {
    if (!incumbent.hasSolution()
        || incumbent.target() > recognition.deadline
        || recognition.inShop(incumbent.cost()) > Shop.SPAN) {
      return 0;
    }
    int size = context.plan().size;
    return size > SMALL ? 8 * FULL : size > BEYOND_PROOF ? 4 * FULL : 2 * FULL;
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
    private Stage stage;
    private Timetable best = new Timetable(new int[0], Integer.MAX_VALUE);
    private int bound;

    /** The lanes' work from which another solution may be checked. */
    private long nextCheck;

    Run() {
      budget.spend(context.plan().size);
      shop = recognition.build();
      SplittableRandom random = new SplittableRandom(context.seed());
      stage =
          shop.size <= SMALL
              ? new Relinking(shop, random)
              : new Sampling(shop, random, () -> new Windows(shop, random));
      for (int number = 0; number < Stage.LANES; number++) {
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
      if (recognition.inShop(incumbent.cost()) < best.makespan()) {
        budget.spend(2 * shop.passWork());
        best = best.or(recognition.read(shop, incumbent.solution().orElseThrow()));
      }
      bound = (int) recognition.inShop(incumbent.bound());
      stage = stage.next();
      stage.prepare(best, budget);
      List<Lane> busy =
          IntStream.range(0, Stage.LANES).filter(stage::isBusy).mapToObj(lanes::get).toList();
      // A last busy lane takes no more than one of two would, lest the round wait for it.
      return Rounds.share(busy, busy.size() == 1 ? work / 2 : work);
    }

    void merge() {
      best = stage.merge(best, budget);
      long work = lanes.stream().mapToLong(lane -> lane.budget.work()).sum();
      if (recognition.inPlan(best.makespan()) <= incumbent.target()
          && (work >= nextCheck || best.makespan() <= bound)) {
        long price = (long) CHECK * shop.size;
        budget.spend(price);
        // A backward pass leaves tasks late for no reason.
        best = Timetable.following(shop, shop.orderBy(best.start()));
        incumbent.offer(recognition.write(best));
        nextCheck = work + THRIFT * price;
      }
    }
  }
}
