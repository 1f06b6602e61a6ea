package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fits a dispatching rule to a large shop: lanes try variations of the best rule so far, forwards
 * and backwards in time, until they stop gaining. Under calendars all passes go forwards, since a
 * backward pass would have to know the makespan to find the breaks.
 */
final class RuleSampling implements ShopStage {
  /** So many passes in a row that gain under a thousandth end the stage. */
  private static final int PATIENCE = 24;

  private record Trial(DispatchRule rule, int dispatched, ShopSchedule schedule) {}

  private final Shop shop;
  private final Supplier<ShopStage> nextStage;
  private final List<Sampler> samplers = new ArrayList<>();
  private DispatchRule rule = DispatchRule.BALANCED;

  /** The least makespan of a pass, before justification. */
  private int shortest = Shop.SPAN + 1;

  private int passesWithoutGain;

  RuleSampling(Shop shop, int lanes, SplittableRandom random, Supplier<ShopStage> nextStage) {
    this.shop = shop;
    this.nextStage = nextStage;
    for (int lane = 0; lane < lanes; lane++) {
      samplers.add(new Sampler(lane, random.split()));
    }
  }

  @Override
  public void prepare(ShopSchedule best, Budget budget) {}

  /** On a huge shop a pass takes many rounds, and two at a time give an answer sooner. */
  @Override
  public boolean isBusy(int lane) {
    return lane < 2 || shop.size < 1 << 18;
  }

  @Override
  public void advance(int lane, Budget budget, long until, int bound) {
    samplers.get(lane).advance(budget, until);
  }

  @Override
  public ShopSchedule merge(ShopSchedule known, Budget budget) {
    ShopSchedule best = known;
    for (Sampler sampler : samplers) {
      for (Trial trial : sampler.done) {
        passesWithoutGain =
            trial.dispatched < shortest - shortest / 1000 ? 0 : passesWithoutGain + 1;
        if (trial.dispatched < shortest) {
          shortest = trial.dispatched;
          rule = trial.rule;
        }
        best = best.or(trial.schedule);
      }
      sampler.done.clear();
    }
    return best;
  }

  @Override
  public ShopStage next() {
    return passesWithoutGain < PATIENCE ? this : nextStage.get();
  }

  private final class Sampler {
    final List<Trial> done = new ArrayList<>();
    private final SplittableRandom random;
    private DispatchRule tried;
    private boolean backwards;
    private @Nullable Dispatching pass;

    Sampler(int lane, SplittableRandom random) {
      this.random = random;
      tried = lane % 2 == 0 ? DispatchRule.BALANCED : DispatchRule.EAGER;
      backwards = lane % LANES >= 2 && shop.breaks == null;
      // The first lanes try the plain rules in both directions, and any others vary them.
      tried = lane < LANES ? tried : tried.vary(random, 1);
    }

    void advance(Budget budget, long until) {
      while (budget.work() < until) {
        if (pass == null) {
          pass = new Dispatching(backwards ? shop.mirror(0) : shop, tried, budget);
        } else if (pass.advance(budget, until)) {
          finish(pass.result(), budget);
          pass = null;
          tried = (shortest > Shop.SPAN ? tried : rule).vary(random, 1);
          backwards = random.nextBoolean() && shop.breaks == null;
        }
      }
    }

    private void finish(ShopSchedule dispatched, Budget budget) {
      ShopSchedule schedule = backwards ? dispatched.mirror(shop) : dispatched;
      if (schedule.makespan() < shortest) {
        schedule = Justification.of(shop, schedule, budget);
      }
      done.add(new Trial(tried, dispatched.makespan(), schedule));
    }
  }
}
