package dev.vicinity.filters.geost;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Split;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.Twins;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * No two objects overlap. An object has an origin and chooses a shape, which is a set of boxes at
 * fixed offsets from that origin.
 *
 * <p>Boxes of different objects are separated strictly: on some axis one ends no later than the
 * other starts, even if a size is 0. The boxes of one shape may overlap. A {@link
 * dev.vicinity.engine.Condition} gets the objects by number, in the order they were added.
 *
 * <p>Cost does not grow with the coordinates, with one exception. If a precedence or interlocking
 * shapes make two long objects each lie ahead of the other, they push each other a step in each
 * wave. The engine's stop signal ends that.
 *
 * <p><b>Posting takes the constraint as it is then.</b> What is added here afterwards has no effect
 * on the engine. In a live engine, pass an {@link #item} to {@link
 * dev.vicinity.engine.Posting#add}; the shapes stay as posted.
 */
public final class Geost implements Constraint {
  private final int dimensions;
  private final List<Shape> shapes = new ArrayList<>();
  private final IntArrayList origins = new IntArrayList();
  private final IntArrayList choices = new IntArrayList();

  /**
   * A space with no shapes and no objects yet.
   *
   * @throws IllegalArgumentException if there is not at least one dimension
   */
  public Geost(int dimensions) {
    if (dimensions < 1) {
      throw new IllegalArgumentException("geost needs at least 1 dimension, not " + dimensions);
    }
    this.dimensions = dimensions;
  }

  /**
   * Adds a shape. Shapes are numbered from 0, and one with no boxes overlaps nothing.
   *
   * @param offsets constants, by box and then axis: where each box starts, from the origin
   * @param sizes constants, by box and then axis
   * @throws IllegalArgumentException if a size is negative, or the arrays do not match each other
   *     and the dimensions
   */
  public Geost shape(int[][] offsets, int[][] sizes) {
    shapes.add(new Shape(shapes.size(), dimensions, offsets, sizes));
    return this;
  }

  /**
   * Adds an object, given the variables of its origin and of its shape's number. Numbers that name
   * no shape are removed on posting. Earlier postings do not get it.
   *
   * @throws IllegalArgumentException unless the origin has one variable for each axis
   */
  public Geost add(int[] origin, int shapeVariable) {
    ObjectItems.requireAxes(choices.size(), dimensions, origin);
    origins.addElements(origins.size(), origin);
    choices.add(shapeVariable);
    return this;
  }

  /** An object to add to a posted constraint, given as for {@link #add}. */
  public static Item item(int[] origin, int shapeVariable) {
    return new ObjectItems.Placed(origin, shapeVariable);
  }

  @Override
  public List<Rule> rules(Engine engine) {
    ObjectTable objects =
        new ObjectTable(
            dimensions, shapes.toArray(Shape[]::new), origins.toIntArray(), choices.toIntArray());
    ObjectItems items = new ObjectItems(engine, objects);
    Items.confinePosted(engine, items, objects.size());
    Twins.PairRule shapesMiss =
        (object, twin, domains, delta) ->
            !domains.isFixed(objects.choice(object))
                || !domains.isFixed(objects.choice(twin))
                || !objects.shapes[domains.min(objects.choice(object))].meets(
                    objects.shapes[domains.min(objects.choice(twin))]);
    Twins.PairReason theirShapes =
        (object, twin, reason) -> {
          reason.bounds(objects.choice(object));
          reason.bounds(objects.choice(twin));
        };
    return List.of(
        Rule.decomposable(
                objects,
                () ->
                    items.twins.before(
                        new ObjectSweep(objects, items.lengths), shapesMiss, theirShapes))
            .splitting(Split.ANYWHERE)
            .concurrent()
            .keeping(items));
  }
}
