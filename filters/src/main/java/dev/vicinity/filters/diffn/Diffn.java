package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Split;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.OptionalRule;
import dev.vicinity.filters.internal.Twins;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * No two boxes overlap: on some axis, one of them ends no later than the other starts.
 *
 * <p>Origins and sizes are variables, and the sizes are made at least 0. A box with any zero size
 * is exempt, unless the constraint is {@link #strict}. A {@link dev.vicinity.engine.Condition} gets
 * the boxes by number, in the order they were added.
 *
 * <p>Cost does not grow with the coordinates, with one exception. If a precedence, or a variable
 * that is both an origin and a size, holds a short box inside a long one, the two push each other
 * by the short length in each wave. The engine's stop signal ends that.
 *
 * <p><b>Posting takes the constraint as it is then.</b> A box that is added to this object
 * afterwards has no effect on the engine. In a live engine, pass an {@link #item} to {@link
 * dev.vicinity.engine.Posting#add}.
 */
public final class Diffn implements Constraint {
  private final int dimensions;
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList sizes = new IntArrayList();
  private boolean strict;

  /**
   * A space with no boxes yet.
   *
   * @throws IllegalArgumentException if there is not at least one dimension
   */
  public Diffn(int dimensions) {
    if (dimensions < 1) {
      throw new IllegalArgumentException("diffn needs at least 1 dimension, not " + dimensions);
    }
    this.dimensions = dimensions;
  }

  /**
   * Adds a box, given the variables of its least corner and of its size. Earlier postings do not
   * get it.
   *
   * @throws IllegalArgumentException unless each has one variable for each axis
   */
  public Diffn add(int[] origin, int[] size) {
    BoxItems.requireAxes(origins.size() / dimensions, dimensions, origin, size);
    origins.addElements(origins.size(), origin);
    sizes.addElements(sizes.size(), size);
    return this;
  }

  /** A box to add to a posted constraint, given as for {@link #add}. */
  public static Item item(int[] origin, int[] size) {
    return new BoxItems.Box(origin, size);
  }

  /** Separates boxes with a zero size too: they may touch another box, but not cut into it. */
  public Diffn strict() {
    strict = true;
    return this;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    return rules(engine, Set.of());
  }

  /** The same with some rules left out, to measure what they are worth. */
  List<Rule> rules(Engine engine, Set<OptionalRule> omitted) {
    BoxTable boxes = new BoxTable(dimensions, origins.toIntArray(), sizes.toIntArray(), strict);
    Twins twins = new Twins(boxes.size(), dimensions, boxes::origin, engine.isLive());
    BoxItems items = new BoxItems(engine, boxes, twins);
    Items.confinePosted(engine, items, boxes.size());
    Twins.PairRule oneIsEmpty =
        (box, twin, domains, delta) ->
            boxes.mayBeEmpty(domains, box) || boxes.mayBeEmpty(domains, twin);
    Twins.PairReason neitherIs =
        (box, twin, reason) -> {
          for (int axis = 0; axis < dimensions; axis++) {
            reason.atLeast(boxes.length(box, axis), 1);
            reason.atLeast(boxes.length(twin, axis), 1);
          }
        };
    // In a live engine, what makes a rectangle plain may not last.
    int[] rectangles = engine.isLive() ? null : Rectangles.tabulate(boxes, engine.domains());
    Supplier<Filter> filters =
        () -> {
          BoxFilter general = new BoxFilter(boxes, !omitted.contains(OptionalRule.VOLUME));
          Filter filter =
              rectangles == null
                  ? general
                  : new RectangleFilter(general, boxes.origins, rectangles);
          return twins.before(filter, oneIsEmpty, neitherIs);
        };
    Rule rule = Rule.decomposable(boxes, filters).concurrent().keeping(items);
    return List.of(
        omitted.contains(OptionalRule.VOLUME)
            ? rule.splitting(Split.ANYWHERE)
            : rule.splitting(Split.ANYWHERE, () -> new BoxFilter(boxes, true)::checkVolume));
  }
}
