package dev.vicinity.solver.internal.improve.pack.bins;

import dev.vicinity.solver.internal.improve.pack.Packer;
import dev.vicinity.solver.internal.improve.pack.Packing;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Moves the items of a light bin into a pool, and exchanges items with the other bins until the
 * pool is empty. No bin ever overflows, as in Buljubasic and Vasquez's consistent neighbourhood
 * search.
 *
 * <p>A step shares out a few items of two bins anew so as to gather their room in one, and then
 * fills that room by the best trade with the pool. Each tries every split of the sampled items.
 */
final class BinEmptying implements Packer.Walk {
  private static final int SAMPLE = 4;
  private static final int BATCH = 32;

  private final int[] weights;
  private final int capacity;
  private final SplittableRandom random;
  private final int shuffleOdds;
  private final int patience;
  private final int[] sample = new int[2 * SAMPLE];
  private final long[] sums = new long[1 << (2 * SAMPLE)];
  private int sampled;
  private int[] binOf = {};
  private IntArrayList[] items = {};
  private long[] load = {};

  /** The bins in use are those below this one, which is the pool. */
  private int pool = Integer.MAX_VALUE;

  private long lightestPool;
  private long idle;
  private long splits;

  BinEmptying(int[] weights, int capacity, int lane, SplittableRandom random) {
    this.weights = weights;
    this.capacity = capacity;
    this.random = random;
    this.shuffleOdds = lane % 2 == 0 ? 4 : 32;
    this.patience = lane % 4 < 2 ? 200 : 20;
  }

  @Override
  public @Nullable Packing advance(Packing best, long bound, long until, Budget budget) {
    long floor = Math.max(1, bound);
    if (best.cost() <= floor) {
      return null;
    }
    if (pool >= best.cost()) {
      budget.spend(weights.length / 4);
      adopt(best);
    }
    Packing found = null;
    do {
      splits = 0;
      for (int i = 0; i < BATCH && !items[pool].isEmpty(); i++) {
        step();
      }
      budget.spend(2 * BATCH + splits / 32);
      if (items[pool].isEmpty()) {
        budget.spend(weights.length / 128 + pool / 32);
        closeEmptyBins();
        found = new Packing(binOf.clone(), pool);
        if (pool <= floor) {
          break;
        }
        poolLightBin();
      }
    } while (budget.work() < until);
    return found;
  }

  private void adopt(Packing best) {
    pool = (int) best.cost();
    if (items.length < pool) {
      items = new IntArrayList[pool];
      Arrays.setAll(items, bin -> new IntArrayList(SAMPLE));
      load = new long[pool];
      binOf = new int[weights.length];
    }
    for (int bin = 0; bin < pool; bin++) {
      items[bin].clear();
      load[bin] = 0;
    }
    for (int item = 0; item < weights.length; item++) {
      put(item, best.values()[item]);
    }
    poolLightBin();
  }

  private void poolLightBin() {
    int light = --pool;
    for (int i = 0; i < 64; i++) {
      int bin = random.nextInt(pool + 1);
      light = load[bin] < load[light] ? bin : light;
    }
    makePool(light);
    lightestPool = load[pool];
    idle = 0;
  }

  /** Sharing can empty a bin on the way, and the cost must not count it. */
  private void closeEmptyBins() {
    for (int bin = pool - 1; bin >= 0; bin--) {
      if (items[bin].isEmpty()) {
        pool--;
        makePool(bin);
      }
    }
  }

  private void makePool(int bin) {
    IntArrayList pooled = items[bin];
    items[bin] = items[pool];
    items[pool] = pooled;
    recount(bin);
    recount(pool);
  }

  private void recount(int bin) {
    load[bin] = 0;
    for (int i = 0; i < items[bin].size(); i++) {
      int item = items[bin].getInt(i);
      binOf[item] = bin;
      load[bin] += weights[item];
    }
  }

  private void step() {
    int first = random.nextInt(pool);
    int second = random.nextInt(pool);
    int third = random.nextInt(pool);
    second = load[third] < load[second] ? third : second;
    if (first != second) {
      share(first, second, random.nextInt(shuffleOdds) != 0);
    }
    share(second, pool, true);
    if (load[pool] < lightestPool) {
      lightestPool = load[pool];
      idle = 0;
    } else if (++idle > (long) patience * pool && !items[pool].isEmpty()) {
      force(first);
    }
  }

  /** Escapes a local optimum: an item of the pool enters a bin, and pushes others into the pool. */
  private void force(int bin) {
    int item = takeAny(pool);
    while (load[bin] + weights[item] > capacity) {
      put(takeAny(bin), pool);
    }
    put(item, bin);
    lightestPool = load[pool];
    idle = 0;
  }

  /** Splits a sample of both bins' items so as to fill the first, or else in any way that fits. */
  private void share(int first, int second, boolean fill) {
    sampled = 0;
    draw(first);
    draw(second);
    int all = (1 << sampled) - 1;
    long most = capacity - load[first];
    long least = second == pool ? 0 : sums[all] - (capacity - load[second]);
    int scramble = random.nextInt(all + 1);
    int chosen = 0;
    long top = Long.MIN_VALUE;
    for (int i = 0; i <= all; i++) {
      int split = i ^ scramble;
      long sum = sums[split];
      if (sum <= most && sum >= least) {
        long merit = fill ? 16 * sum : random.nextInt();
        // Small items are the easier to place later, so a tie leaves more of them in the pool.
        merit -= second == pool ? Integer.bitCount(split) : 0;
        if (merit > top) {
          top = merit;
          chosen = split;
        }
      }
    }
    splits += all;
    for (int i = 0; i < sampled; i++) {
      boolean weightless = weights[sample[i]] == 0;
      put(sample[i], weightless || (chosen >> i & 1) != 0 ? first : second);
    }
  }

  private void draw(int bin) {
    for (int i = 0; i < SAMPLE && !items[bin].isEmpty(); i++) {
      int item = takeAny(bin);
      int known = 1 << sampled;
      for (int split = 0; split < known; split++) {
        sums[known + split] = sums[split] + weights[item];
      }
      sample[sampled++] = item;
    }
  }

  private int takeAny(int bin) {
    IntArrayList list = items[bin];
    int place = random.nextInt(list.size());
    int item = list.set(place, list.topInt());
    list.popInt();
    load[bin] -= weights[item];
    return item;
  }

  private void put(int item, int bin) {
    items[bin].add(item);
    load[bin] += weights[item];
    binOf[item] = bin;
  }
}
