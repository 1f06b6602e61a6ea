package dev.vicinity.engine;

import dev.vicinity.engine.internal.Literal;
import dev.vicinity.graph.internal.IntervalIndex;
import dev.vicinity.graph.internal.Span;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * A question to a {@link Filter} or a {@link Propagator} about something that it did earlier, and
 * the place for its answer. Valid only during that call.
 *
 * <p>The answer is some facts about domains. They must have been true then, and under the
 * constraint they must imply the claim by themselves: that a variable lacks some values, that there
 * is no solution, or that a posted precedence holds. Fewer and weaker facts make better nogoods.
 * State every fact that the deduction needs, since those that always held cost nothing.
 *
 * <p>The methods that read a domain give it as the filter or the propagator saw it.
 */
public final class Reason {
  /** In place of a variable. */
  static final int FAILURE = -1;

  static final int PRECEDENCE = -2;

  /** The facts so far: each an event in the high half, and the value needed of it in the low. */
  LongArrayList facts = new LongArrayList();

  int variable;
  long from;
  long to;
  int note;

  /** The size of the log when the domains were read, and when the claim was made. */
  int frozen;

  int limit;

  /** The rule that is asked, if it is one, and the place of its job in the log. */
  @Nullable PostedRule rule;

  int job;

  /** Whether the claim was made above the root. */
  boolean deep;

  private final Log log;
  private final Domains domains;
  private final Statistics statistics;
  private final Subset subset = new Subset();

  Reason(Log log, Domains domains, Statistics statistics) {
    this.log = log;
    this.domains = domains;
    this.statistics = statistics;
  }

  /** Whether the claim is that there is no solution. An emptied domain is asked as a removal. */
  public boolean isFailure() {
    return variable == FAILURE;
  }

  /** Whether the claim is a precedence that a propagator posted. */
  public boolean isPrecedence() {
    return variable == PRECEDENCE;
  }

  /** The variable that lost values; negative for any other claim. */
  public int variable() {
    return variable;
  }

  /**
   * The first value whose removal is to be explained: {@link Long#MIN_VALUE} for a new minimum. The
   * values asked about are all or some of those of one removal.
   */
  public long from() {
    return from;
  }

  /** The last such value: {@link Long#MAX_VALUE} for a new maximum. */
  public long to() {
    return to;
  }

  /** Whether the claim is that the variable is greater than {@link #to}. */
  public boolean raisesMin() {
    return variable >= 0 && from == Long.MIN_VALUE;
  }

  /** Whether the claim is that the variable is less than {@link #from}. */
  public boolean lowersMax() {
    return variable >= 0 && to == Long.MAX_VALUE;
  }

  /**
   * The bound that a new minimum or maximum replaced. An earlier removal of the same wave may have
   * moved it since the filter read it, and it may be stated.
   */
  public int replaced() {
    return raisesMin() ? log.boundAt(2 * variable, limit) : -log.boundAt(2 * variable + 1, limit);
  }

  /** What {@link Delta#note} or {@link Store#note} last said before the claim, or 0. */
  public int note() {
    return note;
  }

  /** A variable's least value then. */
  public int min(int of) {
    return log.boundAt(2 * of, frozen);
  }

  /** A variable's greatest value then. */
  public int max(int of) {
    return -log.boundAt(2 * of + 1, frozen);
  }

  /** Whether a variable could take a value then. */
  public boolean contains(int of, long value) {
    return value >= min(of)
        && value <= max(of)
        && (!domains.isHole(of, value) || log.holeOf(of, value) >= frozen);
  }

  /**
   * The values that a variable could take then: the first and the last of each unbroken run, in
   * order. Linear in its holes, but for sorting those that came later.
   */
  public int[] runs(int of) {
    int min = min(of);
    int max = max(of);
    LongArrayList later = new LongArrayList();
    for (int hole = log.latestHole(of); hole >= frozen; hole = log.previous(hole)) {
      later.add(Literal.of(log.old(hole), log.value(hole)));
    }
    later.unstableSort(null);
    IntArrayList runs = IntArrayList.of(min);
    int next = 0;
    for (long low = domains.nextHole(of, min, max); low < max; ) {
      long refilled = next < later.size() ? Literal.view(later.getLong(next)) : Long.MAX_VALUE;
      long high;
      if (refilled == low) {
        high = Literal.value(later.getLong(next++));
      } else {
        high = Math.min(domains.holeEnd(of, low), refilled - 1);
        if (runs.topInt() == low) {
          runs.popInt();
        } else {
          runs.add((int) low - 1);
        }
        runs.add((int) high + 1);
      }
      low = domains.nextHole(of, high + 1, max);
    }
    runs.add(max);
    return runs.toIntArray();
  }

  /** The domains now, which lie within those of then, and are quicker to read. */
  public Domains now() {
    return domains;
  }

  /**
   * When a variable came to be at least a value, which it is now. A later change has a greater
   * number, and what always held has -1. Older facts make better reasons.
   */
  public int sinceAtLeast(int of, long value) {
    return since(2 * of, value);
  }

  /** The same for a variable that is at most a value. */
  public int sinceAtMost(int of, long value) {
    return since(2 * of + 1, -value);
  }

  /** A fact may be stated if it came about before this time, as {@link #sinceAtLeast} counts. */
  public int time() {
    return limit;
  }

  /** The greatest least value of a variable that costs nothing to state. */
  public int firstMin(int of) {
    return log.first(2 * of);
  }

  /** The least greatest value of a variable that costs nothing to state. */
  public int firstMax(int of) {
    return -log.first(2 * of + 1);
  }

  /** States that a variable is at least a value. */
  public void atLeast(int of, long value) {
    require(2 * of, value);
  }

  /** States that a variable is at most a value. */
  public void atMost(int of, long value) {
    require(2 * of + 1, -value);
  }

  /** States both bounds that a variable had. */
  public void bounds(int of) {
    atLeast(of, min(of));
    atMost(of, max(of));
  }

  /** States all of a variable's domain: its bounds and its holes. */
  public void domain(int of) {
    int min = min(of);
    int max = max(of);
    atLeast(of, min);
    atMost(of, max);
    holes(of, min, max, frozen);
  }

  /** States that a variable takes no value from one to another, both included. */
  public void without(int of, long first, long last) {
    long low = Math.max(first, firstMin(of));
    long high = Math.min(last, firstMax(of));
    if (low > high) {
      return;
    }
    if (low == high && domains.isHole(of, low)) {
      int event = log.holeOf(of, low);
      if (event < limit) {
        if (event != Log.NONE) {
          facts.add(Literal.of(event, log.value(event)));
        }
        statistics.work += 4;
        return;
      }
    }
    int min = log.boundAt(2 * of, limit);
    int max = -log.boundAt(2 * of + 1, limit);
    if (low == high && low >= min && low <= max) {
      throw untrue("variable " + of + " is not " + low);
    }
    if (low < min) {
      atLeast(of, Math.min(high + 1, min));
    }
    if (high > max) {
      atMost(of, Math.max(low - 1, max));
    }
    holes(of, Math.max(low, min), Math.min(high, max), limit);
  }

  /** The items that the filter had, which are the whole scope if its rule has a tracker. */
  public Subset items() {
    PostedRule asked = askedRule();
    subset.reset(asked.rule.scope);
    int count = log.jobs.getInt(job + 2);
    if (count >= 0) {
      subset.items.addElements(0, log.jobs.elements(), job + 3, count);
    } else {
      subset.addRange(0, asked.rule.scope.size());
    }
    statistics.work += subset.size() >> 2;
    return subset;
  }

  /**
   * Among {@link #items}, at least those whose extents met a stretch of the first axis then. It
   * replaces the subset that an earlier call gave.
   */
  public Subset itemsMeeting(long low, long high) {
    IntervalIndex index = askedRule().rootExtents;
    if (index == null || !deep) {
      return items();
    }
    subset.reset(askedRule().rule.scope);
    index.collect(Span.of(low, high), subset.items);
    statistics.work += 8 + (subset.size() >> 1);
    return subset;
  }

  /** States that a view is at least a value. */
  void require(int view, long value) {
    if (value > log.first(view)) {
      int event = value > domains.bound(view) ? limit : log.eventOf(view, (int) value);
      if (event >= limit) {
        throw untrue(
            "variable " + (view >> 1) + ((view & 1) == 0 ? " >= " + value : " <= " + -value));
      }
      facts.add(Literal.of(event, (int) value));
    }
  }

  private int since(int view, long value) {
    if (value <= log.first(view)) {
      return Log.NONE;
    }
    return value > domains.bound(view) ? Integer.MAX_VALUE : log.eventOf(view, (int) value);
  }

  private void holes(int of, long low, long high, int before) {
    for (int hole = log.latestHole(of);
        hole != Log.NONE && low <= high;
        hole = log.previous(hole)) {
      statistics.work++;
      if (hole < before && log.old(hole) <= high && log.value(hole) >= low) {
        facts.add(Literal.of(hole, log.value(hole)));
      }
    }
  }

  private PostedRule askedRule() {
    if (rule == null) {
      throw new IllegalStateException("only a filter has items");
    }
    return rule;
  }

  private static IllegalStateException untrue(String fact) {
    return new IllegalStateException("a reason says that " + fact + ", which was not known then");
  }
}
