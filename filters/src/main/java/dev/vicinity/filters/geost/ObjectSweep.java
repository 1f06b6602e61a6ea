package dev.vicinity.filters.geost;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Obstacles;
import dev.vicinity.filters.internal.OriginSweep;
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
  private final int dimensions;
  private final Obstacles obstacles;
  private final OriginSweep sweep;
  private final int[] longest;
  private final long[] start;
  private final long[] end;

  ObjectSweep(ObjectTable objects) {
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
      measure(subset.item(i), domains);
    }
    obstacles.clear();
    for (int i = 0; i < subset.size(); i++) {
      if (domains.isFixed(objects.choice(subset.item(i)))) {
        addObstacles(subset.item(i), domains);
      }
    }
    obstacles.index();
    for (int i = 0; i < subset.size() && !obstacles.isEmpty(); i++) {
      if (!prune(subset.item(i), domains, delta)) {
        return false;
      }
    }
    return true;
  }

  private void measure(int object, Domains domains) {
    for (int shape = objects.nextShape(domains, object, -1);
        shape >= 0;
        shape = objects.nextShape(domains, object, shape)) {
      for (int axis = 0; axis < dimensions; axis++) {
        longest[axis] = Math.max(longest[axis], objects.shapes[shape].longest[axis]);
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
