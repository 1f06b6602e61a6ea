package dev.vicinity.solver.internal.improve.tabu;

import dev.vicinity.solver.internal.improve.ElitePool;
import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves a small shop by tabu searches that start between two members of a pool (after Peng, Lü
 * and Cheng, 2015). The distance that members must keep shrinks to 0 over a set number of searches.
 * Then a larger pool with longer searches takes over, so that no time limit need be known.
 */
final class PathRelinking implements ShopStage {
  private static final int FIRST_CAPACITY = 6;
  private static final int MOST_CAPACITY = 30;
  private static final int FIRST_LIFETIME = 80;
  private static final int MOST_LIFETIME = 1 << 14;
  private static final int FIRST_PATIENCE = 4_000;
  private static final int MOST_PATIENCE = 100_000;

  /** The distance to keep at first, as a part of the mean distance between the first members. */
  private static final double FIRST_SPACING = 0.3;

  private final Shop shop;
  private final List<Walker> walkers = new ArrayList<>();
  private int capacity = FIRST_CAPACITY;
  private ElitePool<Elite> pool = new ElitePool<>(capacity);

  /** How many searches the pool has seen, and after how many it is replaced. */
  private int age;

  private int lifetime = FIRST_LIFETIME;

  /** The distance to keep at first. It is negative until the pool has filled. */
  private double spacing = -1;

  private int patience = FIRST_PATIENCE;

  /** The least makespan that this stage has seen. */
  private int shortest = Integer.MAX_VALUE;

  PathRelinking(Shop shop, int lanes, SplittableRandom random) {
    this.shop = shop;
    for (int lane = 0; lane < lanes; lane++) {
      walkers.add(new Walker(random.split()));
    }
  }

  @Override
  public void prepare(ShopSchedule best, Budget budget) {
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
  public ShopSchedule merge(ShopSchedule known, Budget budget) {
    ShopSchedule best = known;
    for (Walker walker : walkers) {
      TabuSearch search = walker.search;
      if (search != null && search.makespan() < best.makespan()) {
        best = ShopSchedule.following(shop, search.best());
      }
      for (Elite elite : walker.done) {
        best =
            elite.makespan() < best.makespan() ? ShopSchedule.following(shop, elite.order()) : best;
        admit(elite, budget);
      }
      walker.done.clear();
    }
    shortest = best.makespan() < known.makespan() ? best.makespan() : shortest;
    if (age >= lifetime) {
      capacity = Math.min(MOST_CAPACITY, capacity * 3 / 2);
      lifetime = Math.min(MOST_LIFETIME, 2 * lifetime);
      patience = Math.min(MOST_PATIENCE, patience * 3 / 2);
      pool = new ElitePool<>(capacity);
      age = 0;
      spacing = -1;
      admit(Elite.of(shop, shop.orderBy(best.start()), best.makespan()), budget);
    }
    return best;
  }

  private void admit(Elite elite, Budget budget) {
    age++;
    pool.add(elite, (int) (Math.max(0, spacing) * Math.max(0, lifetime - age) / lifetime), budget);
    if (spacing < 0 && pool.isFull()) {
      spacing = FIRST_SPACING * ElitePool.spread(pool.members());
    }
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
              suggested != null
                  ? suggested
                  : spacing >= 0 && pool.members().size() > 1 ? relink(budget) : draw(budget);
          suggested = null;
          budget.spend(2 * shop.passWork());
          if (order.length > 0 && ShopSchedule.following(shop, order).makespan() <= Shop.SPAN) {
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
      List<Elite> members = pool.members();
      int one = random.nextInt(members.size());
      Elite origin = members.get(one);
      Elite guide = members.get((one + 1 + random.nextInt(members.size() - 1)) % members.size());
      int swaps = (int) (origin.distance(guide) * (0.4 + 0.4 * random.nextDouble()));
      return origin.towards(shop, guide, swaps, random, budget);
    }

    /** A solution by a random rule, or no tasks if it passed the span. */
    private int[] draw(Budget budget) {
      boolean backwards = random.nextBoolean() && shop.breaks == null;
      DispatchRule rule =
          (random.nextBoolean() ? DispatchRule.BALANCED : DispatchRule.EAGER).vary(random, 2);
      Dispatching pass = new Dispatching(backwards ? shop.mirror(0) : shop, rule, budget);
      pass.advance(budget, Long.MAX_VALUE);
      ShopSchedule drawn = backwards ? pass.result().mirror(shop) : pass.result();
      return drawn.makespan() <= Shop.SPAN ? shop.orderBy(drawn.start()) : new int[0];
    }
  }
}
