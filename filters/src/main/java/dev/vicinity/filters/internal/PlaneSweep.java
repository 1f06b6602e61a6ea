package dev.vicinity.filters.internal;

import dev.vicinity.engine.Domains;
import java.util.Arrays;

/**
 * The {@link OriginSweep} of one shape among few obstacles in two dimensions.
 *
 * <p>The origins form a rectangle. The forbidden regions that reach into it are listed, and mark
 * the corners that they cover. A side with a free corner cannot move, so only the other sides are
 * swept, against that list alone. Owned by one thread.
 *
 * <p>A rectangle is four sides: least x, negated greatest x, least y, negated greatest y. So every
 * side moves inward by rising, and side s lies opposite s ^ 1.
 */
public final class PlaneSweep {
  /** The number of sides, and so of the longs in a rectangle. */
  private static final int SIDES = 4;

  /** Four bits for each side: its two corners. Bit 0 of a corner is high x, and bit 1 high y. */
  private static final int CORNERS_OF_SIDES = 0b1100_0011_1010_0101;

  private final IntRows origins;

  private final long[] sides = new long[SIDES];
  private final long[] free = new long[SIDES];
  private long[] regions = new long[SIDES];
  private int end;
  private int covered;
  private int object;

  /** Takes the variables of the origins: x and y, for each object in turn. */
  public PlaneSweep(IntRows origins) {
    this.origins = origins;
  }

  /** Turns to an object with the given bounds on its origin, and no regions yet. */
  public void begin(int item, long minX, long maxX, long minY, long maxY) {
    object = item;
    sides[0] = minX;
    sides[1] = -maxX;
    sides[2] = minY;
    sides[3] = -maxY;
    end = 0;
    covered = 0;
  }

  /**
   * Lists the origins that a box of another object forbids, by their least and greatest
   * coordinates. On each axis the region may be empty, but may neither start after the object's
   * greatest origin nor end before its least.
   */
  public void forbid(int owner, long minX, long maxX, long minY, long maxY) {
    // An obstacle that moves with the object would be chased along the axis wave after wave.
    boolean sameX = origins.get(2 * owner) == origins.get(2 * object) && minX <= maxX;
    boolean sameY = origins.get(2 * owner + 1) == origins.get(2 * object + 1) && minY <= maxY;
    long left = sameX ? sides[0] : minX;
    long right = sameX ? sides[1] : -maxX;
    long bottom = sameY ? sides[2] : minY;
    long top = sameY ? sides[3] : -maxY;
    if (end == regions.length) {
      regions = Arrays.copyOf(regions, 2 * end);
    }
    regions[end] = left;
    regions[end + 1] = right;
    regions[end + 2] = bottom;
    regions[end + 3] = top;
    end += SIDES;
    int columns = atMost(left, sides[0]) | (atMost(right, sides[1]) << 1);
    int rows = atMost(bottom, sides[2]) | (atMost(top, sides[3]) << 2);
    covered |= columns * rows;
  }

  /** Whether there is a free origin. If so, {@link #least} and {@link #most} are ready. */
  public boolean fits(Domains domains) {
    for (int side = 0; side < SIDES; side++) {
      int corners = (CORNERS_OF_SIDES >> (SIDES * side)) & 0b1111;
      free[side] = (covered & corners) == corners ? sweep(side, domains) : sides[side];
      if (free[side] > -sides[side ^ 1]) {
        return false;
      }
    }
    return true;
  }

  /** The least coordinate of a free origin. */
  public long least(int axis) {
    return free[2 * axis];
  }

  /** The greatest coordinate of a free origin. */
  public long most(int axis) {
    return -free[2 * axis + 1];
  }

  /** Moves a side inward until it holds a free origin, or has passed the opposite side. */
  private long sweep(int side, Domains domains) {
    // Lines are walked downward, because searches fill space from the low corner.
    int cross = (side ^ 2) | 1;
    long line = sides[side];
    long point = sides[cross];
    long exit = Long.MAX_VALUE;
    for (int at = holder(side, line, cross, point); at >= 0; ) {
      exit = Math.min(exit, -regions[at + (side ^ 1)]);
      point = after(cross, -regions[at + (cross ^ 1)], domains);
      if (point == Long.MAX_VALUE) {
        line = after(side, exit, domains);
        if (line == Long.MAX_VALUE) {
          break;
        }
        point = sides[cross];
        exit = Long.MAX_VALUE;
      }
      at = holder(side, line, cross, point);
    }
    return line;
  }

  /** Where the first region that holds an origin is listed, or -1 if it is free. */
  private int holder(int side, long line, int cross, long point) {
    long[] all = regions;
    for (int at = 0; at != end; at += SIDES) {
      long along = (line - all[at + side]) | (-line - all[at + (side ^ 1)]);
      long across = (point - all[at + cross]) | (-point - all[at + (cross ^ 1)]);
      if ((along | across) >= 0) {
        return at;
      }
    }
    return -1;
  }

  /** The next place of a side beyond the given one, or {@link Long#MAX_VALUE} if there is none. */
  private long after(int side, long place, Domains domains) {
    if (place >= -sides[side ^ 1]) {
      return Long.MAX_VALUE;
    }
    int variable = origins.get(2 * object + (side >> 1));
    return (side & 1) == 0 ? domains.next(variable, place) : -domains.previous(variable, -place);
  }

  /** 1 if the first is no greater than the second, and else 0, without a branch. */
  private static int atMost(long a, long b) {
    return (int) ((a - b - 1) >>> (Long.SIZE - 1));
  }
}
