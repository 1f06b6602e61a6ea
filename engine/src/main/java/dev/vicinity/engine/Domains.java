package dev.vicinity.engine;

import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A read-only view of what values each variable may still take. A domain is two bounds, and pays
 * for holes only when it has some: one word if it was declared with at most 64 values, and else a
 * list of gaps.
 *
 * <p>Nothing writes while the jobs of a wave run, so filters may read from any thread.
 *
 * <p>Pass only ids that this engine gave out. Any other makes {@link #size}, {@link #contains},
 * {@link #hasHoles}, {@link #next} and {@link #previous} throw. Filters spend most of their time in
 * the remaining methods, which therefore add no check: they either throw or see an empty domain,
 * from {@link Integer#MAX_VALUE} down to {@link Integer#MIN_VALUE}.
 */
public final class Domains {
  /** No value is greater than this, or less than its negation. */
  public static final int LIMIT = Integer.MAX_VALUE - 1;

  /** Takes every removal, at the root of a live engine. */
  @Nullable Ledger recorder;

  private final Trail trail;
  private final Events events;
  private final Shard own;
  private final @Nullable Log log;
  private final LevelMarks saved;
  private final int boundsHandle;
  private final int holesHandle;
  private final int maskHandle;
  private int count;
  private int[] bounds = new int[0];
  private @Nullable Holes[] holes = new Holes[0];
  private final BitSet narrow = new BitSet();
  private final BitSet constants = new BitSet();
  private final IntArrayList released = new IntArrayList(0);

  /** The holes of a narrow variable: a bit for each, at its value modulo 64. */
  private long[] missing = new long[0];

  Domains(Trail trail, Events events, Shard own, @Nullable Log log) {
    this.own = own;
    this.log = log;
    this.trail = trail;
    this.events = events;
    saved = trail.newMarks(0);
    boundsHandle = trail.register(this::restoreBounds);
    holesHandle = trail.register(this::restoreValues);
    maskHandle = trail.register(this::restoreMask);
  }

  /** The number of variables. Their ids run from 0 up to it. */
  public int count() {
    return count;
  }

  /** The least value of a variable. */
  public int min(int variable) {
    return bounds[2 * variable];
  }

  /** The greatest value of a variable. */
  public int max(int variable) {
    return bounds[2 * variable + 1];
  }

  /** Whether one value is left. */
  public boolean isFixed(int variable) {
    return min(variable) == max(variable);
  }

  /** Whether a variable may take a value. */
  public boolean contains(int variable, long value) {
    if (value < min(variable) || value > max(variable)) {
      require(variable);
      return false;
    }
    return !isHole(variable, value);
  }

  /** Whether some value between the bounds is missing. */
  public boolean hasHoles(int variable) {
    return runEnd(require(variable), min(variable)) < max(variable);
  }

  /** The number of values. Linear in the number of holes. */
  public long size(int variable) {
    long size = (long) max(require(variable)) - min(variable) + 1;
    if (missing(variable) != 0) {
      return Long.bitCount(present(variable, min(variable)) << (Long.SIZE - size));
    }
    Holes gaps = gaps(variable);
    if (gaps != null) {
      int end = gaps.from(max(variable));
      for (int hole = gaps.from(min(variable)); hole < end; hole++) {
        size -= (long) gaps.high(hole) - gaps.low(hole) + 1;
      }
    }
    return size;
  }

  /** The least value above the given one, or {@link Long#MAX_VALUE} if there is none. */
  public long next(int variable, long value) {
    if (value >= max(variable)) {
      require(variable);
      return Long.MAX_VALUE;
    }
    long next = Math.max(value + 1, min(variable));
    if (missing(variable) != 0) {
      return next + Long.numberOfTrailingZeros(present(variable, next));
    }
    Holes gaps = gaps(variable);
    int hole = gaps == null ? -1 : gaps.holding(next);
    return gaps == null || hole < 0 ? next : gaps.high(hole) + 1L;
  }

  /** The greatest value below the given one, or {@link Long#MIN_VALUE} if there is none. */
  public long previous(int variable, long value) {
    if (value <= min(variable)) {
      require(variable);
      return Long.MIN_VALUE;
    }
    long previous = Math.min(value - 1, max(variable));
    if (missing(variable) != 0) {
      return previous - Long.numberOfLeadingZeros(present(variable, previous + 1));
    }
    Holes gaps = gaps(variable);
    int hole = gaps == null ? -1 : gaps.holding(previous);
    return gaps == null || hole < 0 ? previous : gaps.low(hole) - 1L;
  }

  /**
   * The last value of the unbroken run that holds a value of the domain. With {@link #next}, this
   * walks a wide domain at no cost per value.
   */
  public int runEnd(int variable, long value) {
    if (missing(variable) != 0) {
      int run = Long.numberOfTrailingZeros(~present(variable, value));
      return (int) Math.min(max(variable), value + run - 1);
    }
    Holes gaps = gaps(variable);
    if (gaps == null) {
      return max(variable);
    }
    int hole = gaps.from(value);
    return hole == gaps.count() ? max(variable) : Math.min(max(variable), gaps.low(hole) - 1);
  }

  /** Whether two variables have a value in common. */
  public boolean intersect(int a, int b) {
    long value = Math.max(min(a), min(b));
    if (gaps(a) == null && gaps(b) == null) {
      long shared = present(a, value) & present(b, value);
      return value + Long.numberOfTrailingZeros(shared) <= Math.min(max(a), max(b));
    }
    while (value != Long.MAX_VALUE) {
      long inA = next(a, value - 1);
      value = inA == Long.MAX_VALUE ? inA : next(b, inA - 1);
      if (value == inA) {
        break;
      }
    }
    return value != Long.MAX_VALUE;
  }

  static void requireRange(int min, int max) {
    if (min > max || min < -LIMIT || max > LIMIT) {
      throw new IllegalArgumentException(
          "the domain " + min + ".." + max + (min > max ? " is empty" : " passes ±" + LIMIT));
    }
  }

  int add(int min, int max) {
    requireRange(min, max);
    if (!released.isEmpty()) {
      set(released.topInt(), min, max);
      return released.popInt();
    }
    if (2 * count == bounds.length) {
      int capacity = Math.max(16, count + count / 2);
      bounds = Arrays.copyOf(bounds, 2 * capacity);
      for (int spare = count; spare < capacity; spare++) {
        bounds[2 * spare] = Integer.MAX_VALUE;
        bounds[2 * spare + 1] = Integer.MIN_VALUE;
      }
      events.grow(capacity);
      saved.grow(capacity);
    }
    bounds[2 * count] = min;
    bounds[2 * count + 1] = max;
    if ((long) max - min < Long.SIZE) {
      narrow.set(count);
    }
    if (log != null) {
      log.add(count, min, max);
    }
    return count++;
  }

  /** Makes a root domain a plain range, and returns the kinds of event that this may undo. */
  int reset(int variable, int min, int max) {
    int oldMin = min(variable);
    int oldMax = max(variable);
    int undone = (min < oldMin ? Events.MIN : 0) | (max > oldMax ? Events.MAX : 0);
    if (missing(variable) != 0 || gaps(variable) != null) {
      undone = Events.MIN | Events.MAX | Events.HOLE;
    }
    set(variable, min, max);
    if (undone != 0) {
      events.restored(variable);
    }
    if (min > oldMin || max < oldMax) {
      events.changed(
          variable, (min > oldMin ? Events.MIN : 0) | (max < oldMax ? Events.MAX : 0), own);
    }
    return undone;
  }

  /** Leaves an id with the empty domain of an unknown one, until a new variable takes it. */
  void release(int variable) {
    bounds[2 * variable] = Integer.MAX_VALUE;
    bounds[2 * variable + 1] = Integer.MIN_VALUE;
    released.add(variable);
  }

  void markConstant(int variable) {
    constants.set(variable);
  }

  boolean isConstant(int variable) {
    return constants.get(variable);
  }

  /** Whether an id was given out, and has not been released. */
  boolean holds(int variable) {
    return variable >= 0 && variable < count && min(variable) <= max(variable);
  }

  boolean isLogged() {
    return log != null;
  }

  /** The least value of a view: a variable's minimum, or for an odd view its negated maximum. */
  int bound(int view) {
    return (bounds[view] ^ -(view & 1)) + (view & 1);
  }

  /** Makes a view at least a value. Returns false, changing nothing, if no value would be left. */
  boolean raise(int view, long value) {
    return (view & 1) == 0
        ? remove(view >> 1, Long.MIN_VALUE, value - 1)
        : remove(view >> 1, 1 - value, Long.MAX_VALUE);
  }

  /** Whether a value of the declared range was removed while it lay between the bounds. */
  boolean isHole(int variable, long value) {
    Holes gaps = gaps(variable);
    return (missing(variable) & (1L << value)) != 0 || (gaps != null && gaps.holding(value) >= 0);
  }

  /** The least value from a given one on that {@link #isHole}, or some value past a limit. */
  long nextHole(int variable, long value, long limit) {
    if (missing(variable) != 0) {
      return value + Long.numberOfTrailingZeros(~present(variable, value));
    }
    Holes gaps = gaps(variable);
    int hole = gaps == null ? 0 : gaps.from(value);
    return gaps == null || hole == gaps.count() ? limit + 1 : Math.max(value, gaps.low(hole));
  }

  /** The last of the adjacent values that a hole holds. */
  long holeEnd(int variable, long value) {
    Holes gaps = gaps(variable);
    return gaps == null ? value : gaps.high(gaps.from(value));
  }

  /** Refuses an id that this engine did not give out. */
  int require(int variable) {
    if (!holds(variable)) {
      throw unknown(variable);
    }
    return variable;
  }

  /** The same, but it lets a released id pass. Any thread may ask, since it reads no bound. */
  void requireGiven(int variable) {
    if (variable < 0 || variable >= count) {
      throw unknown(variable);
    }
  }

  private static IllegalArgumentException unknown(int variable) {
    return new IllegalArgumentException("this engine has no variable " + variable);
  }

  /** Removes all but a closed range of values. Returns false if none would be left. */
  boolean keep(int variable, long from, long to) {
    return (from <= min(variable) || remove(variable, Long.MIN_VALUE, from - 1))
        && (to >= max(variable) || remove(variable, to + 1, Long.MAX_VALUE));
  }

  /** Removes a closed range of values. Returns false, changing nothing, if none would be left. */
  boolean remove(int variable, long from, long to) {
    if (recorder != null) {
      return recorder.deduce(variable, from, to);
    }
    return log == null ? cut(variable, from, to, own) : cutAndLog(variable, from, to, log);
  }

  private boolean cutAndLog(int variable, long from, long to, Log causes) {
    int min = min(variable);
    int max = max(variable);
    if (from > min && to < max) {
      for (long low = next(variable, from - 1); low <= to; ) {
        int high = (int) Math.min(to, runEnd(variable, low));
        causes.opened(variable, (int) low, high);
        low = next(variable, high);
      }
    }
    if (!cut(variable, from, to, own)) {
      causes.fail(variable, from, to);
      return false;
    }
    if (min(variable) > min) {
      causes.raised(2 * variable, min, (int) to + 1, min(variable), from <= Integer.MIN_VALUE);
    } else if (max(variable) < max) {
      causes.raised(
          2 * variable + 1, -max, 1 - (int) from, -max(variable), to >= Integer.MAX_VALUE);
    }
    return true;
  }

  /** Lets shards make holes, whose arrays they could not allocate at once. */
  void makeRoomForHoles() {
    if (missing.length < count) {
      missing = Arrays.copyOf(missing, bounds.length / 2);
    }
    if (holes.length < count && narrow.previousClearBit(count - 1) >= 0) {
      holes = Arrays.copyOf(holes, bounds.length / 2);
    }
  }

  /** As {@link #remove}, with nothing logged. Shards may cut different variables at once. */
  boolean cut(int variable, long from, long to, Shard shard) {
    int min = min(variable);
    int max = max(variable);
    if (from > to || to < min || from > max) {
      return true;
    }
    if (from <= min && to >= max) {
      return false;
    }
    if (from > min && to < max) {
      if (narrow.get(variable)) {
        mask(variable, Long.rotateLeft((1L << (to - from + 1)) - 1, (int) from), shard);
      } else {
        removeInside(variable, from, to, shard);
      }
      return true;
    }
    if (saved.claim(variable)) {
      shard.journal.add(boundsHandle, variable, ((long) min << 32) | (max & 0xFFFF_FFFFL));
    }
    boolean solid = variable >= missing.length && variable >= holes.length;
    if (from <= min) {
      bounds[2 * variable] = (int) (solid ? to + 1 : next(variable, to));
    } else {
      bounds[2 * variable + 1] = (int) (solid ? from - 1 : previous(variable, from));
    }
    events.changed(variable, from <= min ? Events.MIN : Events.MAX, shard);
    return true;
  }

  private void set(int variable, int min, int max) {
    bounds[2 * variable] = min;
    bounds[2 * variable + 1] = max;
    narrow.set(variable, (long) max - min < Long.SIZE);
    if (variable < missing.length) {
      missing[variable] = 0;
    }
    if (variable < holes.length) {
      holes[variable] = null;
    }
  }

  private void mask(int variable, long bits, Shard shard) {
    if (variable >= missing.length) {
      missing = Arrays.copyOf(missing, bounds.length / 2);
    }
    if ((bits & ~missing[variable]) != 0) {
      trail.record(shard.journal, maskHandle, variable, missing[variable]);
      missing[variable] |= bits;
      events.changed(variable, Events.HOLE, shard);
    }
  }

  private long missing(int variable) {
    return variable < missing.length ? missing[variable] : 0;
  }

  /** Bit i says whether the mask allows the value plus i. The bounds are not applied. */
  private long present(int variable, long value) {
    return Long.rotateRight(~missing(variable), (int) value);
  }

  private void removeInside(int variable, long from, long to, Shard shard) {
    if (variable >= holes.length) {
      holes = Arrays.copyOf(holes, bounds.length / 2);
    }
    Holes gaps = holes[variable];
    if (gaps == null) {
      gaps = new Holes();
      holes[variable] = gaps;
    }
    for (long low = next(variable, from - 1); low <= to; low = next(variable, low)) {
      int high = (int) Math.min(to, runEnd(variable, low));
      trail.record(shard.journal, holesHandle, variable, Span.of(low, high));
      gaps.open((int) low, high);
      events.changed(variable, Events.HOLE, shard);
    }
  }

  private @Nullable Holes gaps(int variable) {
    return variable < holes.length ? holes[variable] : null;
  }

  private void restoreBounds(int variable, long both) {
    bounds[2 * variable] = (int) (both >> 32);
    bounds[2 * variable + 1] = (int) both;
    events.restored(variable);
  }

  private void restoreMask(int variable, long bits) {
    missing[variable] = bits;
    events.restored(variable);
  }

  private void restoreValues(int variable, long span) {
    Objects.requireNonNull(holes[variable]).close(Span.low(span), Span.high(span));
    events.restored(variable);
  }
}
