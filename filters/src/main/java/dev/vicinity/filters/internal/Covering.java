package dev.vicinity.filters.internal;

import dev.vicinity.engine.Reason;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Explains an {@link OriginSweep}. Under the {@link Contrary} of the claim, the regions that
 * obstacles forbid cover all the origins of an object. It picks few regions that do, and states of
 * each obstacle only the bounds that make it forbid the part which was needed.
 *
 * <p>A box here is the least and then the greatest coordinate, axis by axis.
 */
public final class Covering {
  /** The origins that one box of an obstacle forbids to one box of the object. */
  private static final class Region {
    final int owner;

    /** How far it goes from the obstacle's origin, if that is fixed. */
    final long[] reach;

    final long[] box;

    /** The hull of the origins that it was picked for. */
    final long[] needed;

    Region(int owner, long[] reach, long[] box, long[] needed) {
      this.owner = owner;
      this.reach = reach;
      this.box = box;
      this.needed = needed;
    }

    boolean isUsed() {
      return needed[0] <= needed[1];
    }
  }

  private final int dimensions;
  private final IntRows origins;
  private final List<Region> regions = new ArrayList<>();
  private final Ranges[] values;
  private int object;

  /** Takes the variables of the origins, object by object and then axis by axis. */
  public Covering(int dimensions, IntRows origins) {
    this.dimensions = dimensions;
    this.origins = origins;
    values = new Ranges[dimensions];
  }

  /** Turns to an object, with no regions yet, and states the bounds of its origin. */
  public void begin(Reason reason, int item) {
    object = item;
    regions.clear();
    for (int axis = 0; axis < dimensions; axis++) {
      int origin = origin(item, axis);
      values[axis] = Contrary.values(reason, origin);
      Contrary.atLeast(reason, origin, reason.min(origin));
      Contrary.atMost(reason, origin, reason.max(origin));
    }
  }

  /**
   * Adds a region.
   *
   * @param reach the box of the object's origins, less the owner's, at which the two overlap
   */
  public void forbid(Reason reason, int owner, long[] reach) {
    long[] box = new long[2 * dimensions];
    long[] needed = new long[2 * dimensions];
    for (int axis = 0, at = 0; axis < dimensions; axis++, at += 2) {
      int origin = origin(owner, axis);
      if (origin != origin(object, axis)) {
        box[at] = Contrary.max(reason, origin) + reach[at];
        box[at + 1] = Contrary.min(reason, origin) + reach[at + 1];
      } else if (reach[at] <= 0 && reach[at + 1] >= 0) {
        box[at] = Integer.MIN_VALUE;
        box[at + 1] = Integer.MAX_VALUE;
      } else {
        return;
      }
      if (values[axis].from(box[at]) > box[at + 1]) {
        return;
      }
      needed[at] = Long.MAX_VALUE;
      needed[at + 1] = Long.MIN_VALUE;
    }
    regions.add(new Region(owner, reach.clone(), box, needed));
  }

  /** States a cover, and passes on the owner of each of its regions. False if there is none. */
  public boolean cover(Reason reason, IntConsumer owners) {
    long[] whole = new long[2 * dimensions];
    for (int axis = 0; axis < dimensions; axis++) {
      whole[2 * axis] = Contrary.min(reason, origin(object, axis));
      whole[2 * axis + 1] = Contrary.max(reason, origin(object, axis));
    }
    Deque<long[]> open = new ArrayDeque<>();
    open.push(whole);
    while (!open.isEmpty()) {
      long[] box = open.pop();
      if (skipHoles(reason, box)) {
        Region region = best(box);
        if (region == null) {
          return false;
        }
        subtract(region, box, open);
      }
    }
    for (Region region : regions) {
      if (region.isUsed()) {
        state(reason, region);
        owners.accept(region.owner);
      }
    }
    return true;
  }

  /** Moves a box's least corner to an origin that the object had. False if the box has none. */
  private boolean skipHoles(Reason reason, long[] box) {
    for (int axis = 0, at = 0; axis < dimensions; axis++, at += 2) {
      long value = values[axis].from(box[at]);
      if (value > box[at]) {
        reason.without(origin(object, axis), box[at], Math.min(value - 1, box[at + 1]));
        box[at] = value;
      }
      if (value > box[at + 1]) {
        return false;
      }
    }
    return true;
  }

  /** The region that holds a box's least corner and the most of the box, if there is one. */
  private @Nullable Region best(long[] box) {
    Region best = null;
    double most = 0;
    for (Region region : regions) {
      // One that is in the reason already adds no fact, so it counts double.
      double volume = region.isUsed() ? 2 : 1;
      for (int at = 0; at < box.length && volume > 0; at += 2) {
        long width = Math.min(region.box[at + 1], box[at + 1]) - box[at] + 1;
        volume *= region.box[at] <= box[at] ? (double) Math.max(0, width) : 0;
      }
      if (volume > most) {
        most = volume;
        best = region;
      }
    }
    return best;
  }

  /** Takes a region from the corner of a box, and leaves what remains as a box for each axis. */
  private static void subtract(Region region, long[] box, Deque<long[]> open) {
    for (int at = 0; at < box.length; at += 2) {
      if (box[at + 1] > region.box[at + 1]) {
        long[] rest = box.clone();
        rest[at] = region.box[at + 1] + 1;
        open.push(rest);
        box[at + 1] = region.box[at + 1];
      }
      region.needed[at] = Math.min(region.needed[at], box[at]);
      region.needed[at + 1] = Math.max(region.needed[at + 1], box[at + 1]);
    }
  }

  private void state(Reason reason, Region region) {
    for (int axis = 0, at = 0; axis < dimensions; axis++, at += 2) {
      int origin = origin(region.owner, axis);
      if (origin != origin(object, axis)) {
        Contrary.atMost(reason, origin, region.needed[at] - region.reach[at]);
        Contrary.atLeast(reason, origin, region.needed[at + 1] - region.reach[at + 1]);
      }
    }
  }

  private int origin(int item, int axis) {
    return origins.get(item * dimensions + axis);
  }
}
