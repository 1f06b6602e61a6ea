package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves a small shop by tabu searches that start between two members of a {@link Pool} (after
 * Peng, Lü and Cheng, 2015). A spent pool gives way to a larger one with longer searches, so that
 * no time limit need be known.
 */
final class Relinking implements Stage {
  private static final int FIRST_CAPACITY = 6;
  private static final int MOST_CAPACITY = 30;
  private static final int FIRST_LIFE = 80;
  private static final int MOST_LIFE = 1 << 14;
  private static final int FIRST_PATIENCE = 4_000;
  private static final int MOST_PATIENCE = 100_000;

  private final Shop shop;
  private final List<Walker> walkers = new ArrayList<>();
  private Pool pool = new Pool(FIRST_CAPACITY, FIRST_LIFE);
  private int patience = FIRST_PATIENCE;

  /** The least makespan that this stage has seen. */
  private int shortest = Integer.MAX_VALUE;

  Relinking(Shop shop, SplittableRandom random) {
    this.shop = shop;
    for (int lane = 0; lane < LANES; lane++) {
      walkers.add(new Walker(random.split()));
    }
  }

  @Override
  public void prepare(Timetable best, Budget budget) {
    if (best.makespan() < shortest) {
      shortest = best.makespan();
      budget.spend(shop.sortWork());
      walkers.get(0).suggested = shop.orderBy(best.start());
    }
  }

  @Override
  public void advance(int lane, Budget budget, long until, int bound) {
    walkers.get(lane).advance(budget, until, bound);
  }

  @Override
  public Timetable merge(Timetable known, Budget budget) {
    Timetable best = known;
    for (Walker walker : walkers) {
      TabuSearch search = walker.search;
      if (search != null && search.makespan() < best.makespan()) {
        best = Timetable.following(shop, search.best());
      }
      for (Elite elite : walker.done) {
        best = elite.makespan() < best.makespan() ? Timetable.following(shop, elite.order()) : best;
        budget.spend(1L + shop.size * pool.capacity() * pool.capacity() / 256);
        pool.add(elite);
      }
      walker.done.clear();
    }
    shortest = best.makespan() < known.makespan() ? best.makespan() : shortest;
    if (pool.isSpent()) {
      pool =
          new Pool(
              Math.min(MOST_CAPACITY, pool.capacity() * 3 / 2),
              Math.min(MOST_LIFE, 2 * pool.life()));
      patience = Math.min(MOST_PATIENCE, patience * 3 / 2);
      pool.add(Elite.of(shop, shop.orderBy(best.start()), best.makespan()));
    }
    return best;
  }

  private final class Walker {
    final List<Elite> done = new ArrayList<>();
    @Nullable TabuSearch search;

    /** The best solution, if it came from another method and is still to be searched from. */
    int @Nullable [] suggested;

    private final SplittableRandom random;

    Walker(SplittableRandom random) {
      this.random = random;
    }

    void advance(Budget budget, long until, int bound) {
      boolean met = false;
      while (!met && budget.work() < until) {
        if (search == null) {
          int[] order =
              suggested != null ? suggested : pool.isFull() ? relink(budget) : draw(budget);
          suggested = null;
          budget.spend(2 * shop.passWork());
          if (order.length > 0 && Timetable.following(shop, order).makespan() <= Shop.SPAN) {
            search = new TabuSearch(shop, order, random);
          }
        } else if (search.advance(budget, until, bound, patience)) {
          done.add(Elite.of(shop, search.best(), search.makespan()));
          met = search.makespan() <= bound;
          search = null;
        }
      }
    }

    private int[] relink(Budget budget) {
      int one = random.nextInt(pool.capacity());
      Elite origin = pool.get(one);
      Elite guide = pool.get((one + 1 + random.nextInt(pool.capacity() - 1)) % pool.capacity());
      int swaps = (int) (origin.distance(guide) * (0.4 + 0.4 * random.nextDouble()));
      return origin.towards(shop, guide, swaps, random, budget);
    }

    /** A solution by a random rule, or no tasks if it passed the span. */
    private int[] draw(Budget budget) {
      boolean backwards = random.nextBoolean();
      Rule rule = (random.nextBoolean() ? Rule.BALANCED : Rule.EAGER).vary(random, 2);
      Dispatching pass = new Dispatching(backwards ? shop.mirror() : shop, rule, budget);
      pass.advance(budget, Long.MAX_VALUE);
      Timetable drawn = backwards ? pass.result().mirror(shop) : pass.result();
      return drawn.makespan() <= Shop.SPAN ? shop.orderBy(drawn.start()) : new int[0];
    }
  }
}
