package dev.vicinity.filters.binpacking;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.ValueGroups;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.OptionalRule;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Each item goes into the bin that its variable names, and the weights in a bin total no more than
 * its capacity, or exactly its load. A variable that is given twice carries both weights.
 *
 * <p>Capacities decompose, into neighbourhoods or groups of adjacent bins. Exact loads hold only on
 * the whole scope, so they add a global rule.
 *
 * <p>In a live engine, pass an {@link #item} to {@link dev.vicinity.engine.Posting#add}. The bins
 * and their capacities stay as posted, so a limit that is to change must be a load.
 */
public final class BinPacking implements Constraint {
  private enum Form {
    CAPACITY,
    CAPACITIES,
    LOADS
  }

  private final Form form;
  private final int[] bins;
  private final int[] weights;
  private final int firstBin;

  /** The one capacity, the capacities, or the load variables. */
  private final int[] limits;

  private BinPacking(Form form, int[] bins, int[] weights, int firstBin, int[] limits) {
    if (bins.length != weights.length) {
      throw new IllegalArgumentException(
          bins.length + " items have a bin, but " + weights.length + " have a weight");
    }
    if (firstBin < -Domains.LIMIT || (long) firstBin + limits.length - 1 > Domains.LIMIT) {
      throw new IllegalArgumentException(
          limits.length + " bins from " + firstBin + " pass ±" + Domains.LIMIT);
    }
    this.form = form;
    this.bins = bins.clone();
    this.weights = weights.clone();
    this.firstBin = firstBin;
    this.limits = limits.clone();
    for (int item = 0; item < weights.length; item++) {
      if (weights[item] < 0) {
        throw negative("the weight of item " + item, weights[item]);
      }
    }
    for (int i = 0; i < limits.length && form != Form.LOADS; i++) {
      if (limits[i] < 0) {
        String which = form == Form.CAPACITY ? "" : " of bin " + (firstBin + i);
        throw negative("the capacity" + which, limits[i]);
      }
    }
  }

  /**
   * Bins of one capacity, with any numbers.
   *
   * @param bins the variable of each item
   * @throws IllegalArgumentException if the lengths differ, or a weight or the capacity is negative
   */
  public static BinPacking withCapacity(int[] bins, int[] weights, int capacity) {
    return new BinPacking(Form.CAPACITY, bins, weights, 0, new int[] {capacity});
  }

  /**
   * Bins numbered from the first, each with its capacity. Every item is confined to them.
   *
   * @throws IllegalArgumentException if the lengths of the first two arrays differ, a weight or a
   *     capacity is negative, or a bin's number passes {@link Domains#LIMIT}
   */
  public static BinPacking withCapacities(
      int[] bins, int[] weights, int firstBin, int[] capacities) {
    return new BinPacking(Form.CAPACITIES, bins, weights, firstBin, capacities);
  }

  /**
   * Bins numbered from the first, each with a variable that equals its weight. Every item is
   * confined to them.
   *
   * @throws IllegalArgumentException if the lengths of the first two arrays differ, a weight is
   *     negative, or a bin's number passes {@link Domains#LIMIT}
   */
  public static BinPacking withLoads(int[] bins, int[] weights, int firstBin, int[] loadVariables) {
    return new BinPacking(Form.LOADS, bins, weights, firstBin, loadVariables);
  }

  /**
   * An item to add to a posted constraint, given the variable of its bin.
   *
   * @throws IllegalArgumentException if the weight is negative
   */
  public static Item item(int bin, int weight) {
    if (weight < 0) {
      throw negative("the weight of an item", weight);
    }
    return new WeightedItems.Weighted(bin, weight);
  }

  @Override
  public List<Rule> rules(Engine engine) {
    return rules(engine, Set.of());
  }

  /** The same with some rules left out, to measure what they are worth. */
  List<Rule> rules(Engine engine, Set<OptionalRule> omitted) {
    boolean live = engine.isLive();
    IntRows rows = new IntRows(1, live ? weights.clone() : joinWeights(engine));
    Sizes sizes = sizes(engine);
    WeightedItems items = new WeightedItems(engine, sizes, new IntRows(1, bins.clone()), rows);
    if (!live) {
      admitAll(items);
    }
    // The global rule repeats the strong rules with tighter bounds, so only one side runs them.
    boolean strong = form != Form.LOADS;
    Scope scope = Scope.of(bins);
    Function<IntRows, BinReasons> reasons =
        joined -> new BinReasons(joined, sizes, firstBin, strong ? new int[0] : limits);
    Function<IntRows, Filter> local =
        joined -> new Capacities(joined, sizes, strong, reasons.apply(joined), omitted);
    Rule capacities =
        Rule.decomposable(scope, filters(items, local))
            .groupedBy(groups(engine.domains()))
            .keeping(items);
    if (strong) {
      return List.of(capacities);
    }
    Function<IntRows, Filter> exact =
        joined -> new ExactLoads(joined, firstBin, limits, reasons.apply(joined), omitted);
    return List.of(
        capacities, Rule.global(scope, filters(items, exact)).watching(limits).deferred());
  }

  /** Takes filters that read joined weights, which a live engine works out for each subset. */
  private static Supplier<Filter> filters(WeightedItems items, Function<IntRows, Filter> filters) {
    return items.engine().isLive()
        ? () -> new Weighing(items.weights(), items.sizes(), filters)
        : () -> filters.apply(items.weights());
  }

  /**
   * Gives all the weight of a repeated variable to its first item. Apart, weights that fit no bin
   * together would be refuted one bin at a time.
   */
  private int[] joinWeights(Engine engine) {
    int[] joined = new int[bins.length];
    Int2IntOpenHashMap firstItems = new Int2IntOpenHashMap(bins.length);
    for (int item = 0; item < bins.length; item++) {
      firstItems.putIfAbsent(bins[item], item);
      int first = firstItems.get(bins[item]);
      if (weights[item] > Integer.MAX_VALUE - joined[first]) {
        engine.removeAbove(bins[item], -Domains.LIMIT - 1);
      } else {
        joined[first] += weights[item];
      }
    }
    return joined;
  }

  /** A load that a live engine may widen is left to the global rule, which watches it. */
  private Sizes sizes(Engine engine) {
    if (form == Form.CAPACITY) {
      return new Sizes(limits[0]);
    }
    int[] capacities = limits.clone();
    for (int i = 0; i < limits.length && form == Form.LOADS; i++) {
      engine.removeBelow(limits[i], 0);
      boolean lasting = !engine.isLive() || engine.isConstant(limits[i]);
      capacities[i] = lasting ? engine.domains().max(limits[i]) : Domains.LIMIT;
    }
    return new Sizes(firstBin, capacities);
  }

  /** Keeps each item to the bins that could hold it alone. */
  private void admitAll(WeightedItems items) {
    Engine engine = items.engine();
    Sizes.Remover remover = engine::removeRange;
    for (int item = 0; item < bins.length; item++) {
      if (items.sizes().confine(engine, bins[item])) {
        items.sizes().admit(bins[item], items.weights().get(item), engine.domains(), remover);
      }
    }
  }

  /** As many bins as the median open item has. Its width would count the holes too. */
  private ValueGroups groups(Domains domains) {
    long[] sizes = Arrays.stream(bins).mapToLong(domains::size).filter(size -> size > 1).toArray();
    Arrays.sort(sizes);
    long median = sizes.length == 0 ? 2 : sizes[sizes.length / 2];
    return ValueGroups.ofWidth((int) Math.min(median, Integer.MAX_VALUE));
  }

  private static IllegalArgumentException negative(String what, int value) {
    return new IllegalArgumentException(what + " must be at least 0, not " + value);
  }
}
