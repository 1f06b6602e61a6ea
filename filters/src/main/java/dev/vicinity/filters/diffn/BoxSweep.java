package dev.vicinity.filters.diffn;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.Covering;
import dev.vicinity.filters.internal.Obstacles;
import dev.vicinity.filters.internal.OriginSweep;
import java.util.Arrays;

/**
 * Moves each bound of each origin out of the regions that the other boxes forbid, by an {@link
 * OriginSweep} with every box at its least size. It also caps a size where another box lies ahead
 * and cannot be passed on any other axis.
 *
 * <p>On k boxes that lie apart it takes O(k log k). Unless the constraint is strict, a box that may
 * have a zero size forbids nothing and may lie anywhere; a cap of 0 can then make it exempt.
 */
final class BoxSweep implements Filter {
  private final BoxTable boxes;
  private final int dimensions;
  private final Obstacles obstacles;
  private final OriginSweep sweep;
  private final int[] noOffset;
  private final int[] shortest;
  private final int[] longest;
  private final long[] start;
  private final long[] end;

  BoxSweep(BoxTable boxes) {
    this.boxes = boxes;
    dimensions = boxes.dimensions();
    obstacles = new Obstacles(dimensions);
    sweep = new OriginSweep(dimensions, boxes.origins, obstacles);
    noOffset = new int[dimensions];
    shortest = new int[dimensions];
    longest = new int[dimensions];
    start = new long[dimensions];
    end = new long[dimensions];
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    gatherObstacles(subset, domains);
    for (int i = 0; i < subset.size() && !obstacles.isEmpty(); i++) {
      delta.note(subset.item(i));
      if (!prune(subset.item(i), domains, delta)) {
        return false;
      }
    }
    return true;
  }

  /** The note is the box that was pruned. */
  @Override
  public boolean explain(Reason reason) {
    int box = reason.note();
    Covering covering = new Covering(dimensions, boxes.origins);
    covering.begin(reason, box);
    Subset items = reason.items();
    long[] reach = new long[2 * dimensions];
    for (int i = 0; i < items.size(); i++) {
      boolean solid = items.item(i) != box;
      for (int axis = 0; axis < dimensions; axis++) {
        long own = Contrary.min(reason, boxes.length(box, axis));
        long other = Contrary.min(reason, boxes.length(items.item(i), axis));
        solid &= boxes.strict || (own > 0 && other > 0);
        reach[2 * axis] = 1 - own;
        reach[2 * axis + 1] = other - 1;
      }
      if (solid) {
        covering.forbid(reason, items.item(i), reach);
      }
    }
    boxes.stateSize(reason, box);
    return covering.cover(reason, obstacle -> boxes.stateSize(reason, obstacle));
  }

  private void gatherObstacles(Subset subset, Domains domains) {
    Arrays.fill(longest, 0);
    for (int i = 0; i < subset.size(); i++) {
      for (int axis = 0; axis < dimensions; axis++) {
        longest[axis] = Math.max(longest[axis], domains.max(boxes.length(subset.item(i), axis)));
      }
    }
    obstacles.clear();
    for (int i = 0; i < subset.size(); i++) {
      if (readObstacle(subset.item(i), domains)) {
        obstacles.add(subset.item(i), start, end);
      }
    }
    obstacles.index();
  }

  /** Returns false if the box is free enough to dodge the longest of the others. */
  private boolean readObstacle(int box, Domains domains) {
    for (int axis = 0; axis < dimensions; axis++) {
      start[axis] = domains.max(boxes.origin(box, axis));
      end[axis] = boxes.earliestEnd(domains, box, axis);
      if (end[axis] - 1 + longest[axis] <= start[axis]
          || (!boxes.strict && domains.min(boxes.length(box, axis)) == 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean prune(int box, Domains domains, Delta delta) {
    int escapes = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      shortest[axis] = domains.min(boxes.length(box, axis));
      escapes += isEscape(axis) ? 1 : 0;
      start[axis] = domains.min(boxes.origin(box, axis));
      end[axis] =
          (long) domains.max(boxes.origin(box, axis)) + domains.max(boxes.length(box, axis));
    }
    if (!obstacles.focus(box, start, end)) {
      return true;
    }
    if (escapes == 0) {
      sweep.begin(box, domains);
      if (!sweep.fits(noOffset, shortest, domains) || !sweep.prune(delta)) {
        return false;
      }
    }
    for (int axis = 0; axis < dimensions; axis++) {
      int length = boxes.length(box, axis);
      if (escapes == (isEscape(axis) ? 1 : 0)
          && !domains.isFixed(length)
          && !delta.removeAbove(length, cap(box, axis, domains))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the box in hand could become exempt through its size on an axis. */
  private boolean isEscape(int axis) {
    return !boxes.strict && shortest[axis] == 0;
  }

  /** The room ahead of a box's least origin, up to the nearest obstacle that it must precede. */
  private long cap(int box, int along, Domains domains) {
    for (int axis = 0; axis < dimensions; axis++) {
      start[axis] = domains.max(boxes.origin(box, axis));
      end[axis] = boxes.earliestEnd(domains, box, axis);
    }
    long origin = domains.min(boxes.origin(box, along));
    end[along] = origin + domains.max(boxes.length(box, along));
    for (int obstacle = obstacles.meeting(box, start, end);
        obstacle != Obstacles.NONE;
        obstacle = obstacles.meeting(box, start, end)) {
      end[along] = obstacles.latestStart(obstacle, along);
    }
    return boxes.strict ? end[along] - origin : Math.max(0, end[along] - origin);
  }
}
