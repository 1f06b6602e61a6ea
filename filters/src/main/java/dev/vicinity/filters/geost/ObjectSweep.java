package dev.vicinity.filters.geost;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.Covering;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.Obstacles;
import dev.vicinity.filters.internal.OriginSweep;
import dev.vicinity.filters.internal.Ranges;
import java.util.Arrays;

/**
 * Runs an {@link OriginSweep} for each shape that an object may take. A shape with no free origin
 * is removed, and the origin is narrowed to the hull of the other shapes' free ones.
 *
 * <p>An object forbids regions once its shape is known. On objects that lie apart, with b boxes in
 * all their possible shapes, it takes O(b log b). Zero sizes are separated strictly.
 */
final class ObjectSweep implements Filter {
  private final ObjectTable objects;
  private final IntRows lengths;
  private final int dimensions;
  private final Obstacles obstacles;
  private final OriginSweep sweep;
  private final int[] longest;
  private final long[] start;
  private final long[] end;

  /** Takes the {@link ObjectItems#lengths}. */
  ObjectSweep(ObjectTable objects, IntRows lengths) {
    this.lengths = lengths;
    this.objects = objects;
    dimensions = objects.dimensions();
    obstacles = new Obstacles(dimensions);
    sweep = new OriginSweep(dimensions, objects.origins, obstacles);
    longest = new int[dimensions];
    start = new long[dimensions];
    end = new long[dimensions];
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    if (subset.size() < 2) {
      return true;
    }
    Arrays.fill(longest, 0);
    for (int i = 0; i < subset.size(); i++) {
      for (int axis = 0; axis < dimensions; axis++) {
        longest[axis] = Math.max(longest[axis], lengths.get(subset.item(i) * dimensions + axis));
      }
    }
    obstacles.clear();
    for (int i = 0; i < subset.size(); i++) {
      if (domains.isFixed(objects.choice(subset.item(i)))) {
        addObstacles(subset.item(i), domains);
      }
    }
    obstacles.index();
    for (int i = 0; i < subset.size() && !obstacles.isEmpty(); i++) {
      delta.note(subset.item(i));
      if (!prune(subset.item(i), domains, delta)) {
        return false;
      }
    }
    return true;
  }

  /** The note is the object that was pruned. Each shape that is left to it gets a cover. */
  @Override
  public boolean explain(Reason reason) {
    int object = reason.note();
    Covering covering = new Covering(dimensions, objects.origins);
    Subset items = reason.items();
    Ranges shapes = Contrary.values(reason, objects.choice(object));
    Contrary.domain(reason, objects.choice(object));
    for (long shape = shapes.first(0); shape != Long.MAX_VALUE; shape = shapes.from(shape + 1)) {
      covering.begin(reason, object);
      for (int i = 0; i < items.size(); i++) {
        int choice = objects.choice(items.item(i));
        if (items.item(i) != object && reason.min(choice) == reason.max(choice)) {
          forbid(reason, covering, objects.shapes[(int) shape], items.item(i));
        }
      }
      if (!covering.cover(reason, obstacle -> reason.bounds(objects.choice(obstacle)))) {
        return false;
      }
    }
    return true;
  }

  /** Adds a region for each box of a shape and each box of an obstacle. */
  private void forbid(Reason reason, Covering covering, Shape own, int obstacle) {
    Shape other = objects.shapes[reason.min(objects.choice(obstacle))];
    long[] reach = new long[2 * dimensions];
    for (int box = 0; box < own.sizes.length; box += dimensions) {
      for (int rival = 0; rival < other.sizes.length; rival += dimensions) {
        for (int axis = 0; axis < dimensions; axis++) {
          long shift = (long) other.offsets[rival + axis] - own.offsets[box + axis];
          reach[2 * axis] = shift - own.sizes[box + axis] + 1;
          reach[2 * axis + 1] = shift + other.sizes[rival + axis] - 1;
        }
        covering.forbid(reason, obstacle, reach);
      }
    }
  }

  /** Leaves out the boxes that are free enough to dodge the longest of the others. */
  private void addObstacles(int object, Domains domains) {
    Shape shape = objects.shapes[domains.min(objects.choice(object))];
    for (int box = 0; box < shape.sizes.length; box += dimensions) {
      boolean blocks = true;
      for (int axis = 0; axis < dimensions && blocks; axis++) {
        int origin = objects.origin(object, axis);
        long offset = shape.offsets[box + axis];
        start[axis] = domains.max(origin) + offset;
        end[axis] = domains.min(origin) + offset + shape.sizes[box + axis];
        blocks = end[axis] - 1 + longest[axis] > start[axis];
      }
      if (blocks) {
        obstacles.add(object, start, end);
      }
    }
  }

  private boolean prune(int object, Domains domains, Delta delta) {
    sweep.begin(object, domains);
    boolean placed = false;
    for (int shape = objects.nextShape(domains, object, -1);
        shape >= 0;
        shape = objects.nextShape(domains, object, shape)) {
      if (sweep.fits(objects.shapes[shape].offsets, objects.shapes[shape].sizes, domains)) {
        placed = true;
      } else if (!delta.remove(objects.choice(object), shape)) {
        return false;
      }
    }
    return placed && sweep.prune(delta);
  }
}
