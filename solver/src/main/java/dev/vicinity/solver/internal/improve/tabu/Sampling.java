package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fits a dispatching rule to a large shop: lanes try variations of the best rule so far, forwards
 * and backwards in time, until they stop gaining.
 */
final class Sampling implements Stage {
  /** So many passes in a row that gain under a thousandth end the stage. */
  private static final int PATIENCE = 24;

  private record Trial(Rule rule, int dispatched, Timetable timetable) {}

  private final Shop shop;
  private final Supplier<Stage> sequel;
  private final List<Sampler> samplers = new ArrayList<>();
  private Rule rule = Rule.BALANCED;

  /** The least makespan of a pass, before justification. */
  private int shortest = Shop.SPAN + 1;

  private int fruitless;

  Sampling(Shop shop, SplittableRandom random, Supplier<Stage> sequel) {
    this.shop = shop;
    this.sequel = sequel;
    for (int lane = 0; lane < LANES; lane++) {
      samplers.add(new Sampler(lane, random.split()));
    }
  }

  @Override
  public void prepare(Timetable best, Budget budget) {}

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
  public Timetable merge(Timetable known, Budget budget) {
    Timetable best = known;
    for (Sampler sampler : samplers) {
      for (Trial trial : sampler.done) {
        fruitless = trial.dispatched < shortest - shortest / 1000 ? 0 : fruitless + 1;
        if (trial.dispatched < shortest) {
          shortest = trial.dispatched;
          rule = trial.rule;
        }
        best = best.or(trial.timetable);
      }
      sampler.done.clear();
    }
    return best;
  }

  @Override
  public Stage next() {
    return fruitless < PATIENCE ? this : sequel.get();
  }

  private final class Sampler {
    final List<Trial> done = new ArrayList<>();
    private final SplittableRandom random;
    private Rule tried;
    private boolean backwards;
    private @Nullable Dispatching pass;

    Sampler(int lane, SplittableRandom random) {
      this.random = random;
      tried = lane % 2 == 0 ? Rule.BALANCED : Rule.EAGER;
      backwards = lane >= 2;
    }

    void advance(Budget budget, long until) {
      while (budget.work() < until) {
        if (pass == null) {
          pass = new Dispatching(backwards ? shop.mirror() : shop, tried, budget);
        } else if (pass.advance(budget, until)) {
          finish(pass.result(), budget);
          pass = null;
          tried = (shortest > Shop.SPAN ? tried : rule).vary(random, 1);
          backwards = random.nextBoolean();
        }
      }
    }

    private void finish(Timetable dispatched, Budget budget) {
      Timetable timetable = backwards ? dispatched.mirror(shop) : dispatched;
      if (timetable.makespan() < shortest) {
        timetable = Justification.of(shop, timetable, budget);
      }
      done.add(new Trial(tried, dispatched.makespan(), timetable));
    }
  }
}
