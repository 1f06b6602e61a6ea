package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * What to minimise: a cost of 64 bits. This is the one place that says what a solution costs, what
 * the cost can be, and which way it pulls each variable.
 *
 * @param kind the measure
 * @param subject the resource whose peak is meant; unused otherwise
 * @param variables those of a maximum or of a sum; empty otherwise
 * @param offsets what is added to each variable of a maximum
 * @param weights what each variable of a sum is multiplied by
 * @param constant what is added to a sum
 * @param negated whether the user maximises, and so sees the negated cost
 */
public record Objective(
    Kind kind,
    int subject,
    IntList variables,
    IntList offsets,
    LongList weights,
    long constant,
    boolean negated) {
  /** The largest magnitude of a cost. The difference of two costs still fits a long. */
  public static final long LIMIT = (1L << 62) - 2;

  public static final Objective NONE = new Objective(Kind.NONE, 0);
  public static final Objective MAKESPAN = new Objective(Kind.MAKESPAN, 0);

  /** The measures. */
  public enum Kind {
    NONE,
    MAKESPAN,
    PEAK,
    MAXIMUM,
    SUM
  }

  /** An objective that names no variable. */
  public Objective(Kind kind, int subject) {
    this(kind, subject, IntList.of(), IntList.of());
  }

  /** An objective that is not a sum. */
  public Objective(Kind kind, int subject, IntList variables, IntList offsets) {
    this(kind, subject, variables, offsets, LongList.of(), 0, false);
  }

  /** A weighted sum of distinct variables. */
  public static Objective sum(IntList variables, LongList weights, long constant, boolean negated) {
    return new Objective(Kind.SUM, 0, variables, IntList.of(), weights, constant, negated);
  }

  /** The terms of a sum on some variables, with no constant. Any other objective stays whole. */
  Objective over(IntPredicate kept) {
    if (kind != Kind.SUM) {
      return this;
    }
    IntList own = new IntArrayList();
    LongList factors = new LongArrayList();
    for (int i = 0; i < variables.size(); i++) {
      if (kept.test(variables.getInt(i))) {
        own.add(variables.getInt(i));
        factors.add(weights.getLong(i));
      }
    }
    return own.isEmpty() ? NONE : sum(own, factors, 0, false);
  }

  /** Whether the cost, if there is one, follows from the tasks and names no variable. */
  public boolean isOnSchedule() {
    return kind != Kind.MAXIMUM && kind != Kind.SUM;
  }

  /** Whether this is the peak of the given resource. */
  public boolean isPeakOf(int resource) {
    return kind == Kind.PEAK && subject == resource;
  }

  /** Whether a higher value of the variable at a position makes the cost lower. */
  public boolean rewards(int position) {
    return kind == Kind.SUM && weights.getLong(position) < 0;
  }

  /** For each variable, a value past the end of its range at which it costs least. */
  public IntUnaryOperator cheapestValues() {
    BitSet rewarded = new BitSet();
    for (int i = 0; i < weights.size(); i++) {
      rewarded.set(variables.getInt(i), rewards(i));
    }
    return variable -> rewarded.get(variable) ? Integer.MAX_VALUE : Integer.MIN_VALUE;
  }

  /** The cost of a solution, whose makespan and peaks are known. */
  long cost(int[] values, int makespan, int[] peaks) {
    return switch (kind) {
      case MAKESPAN -> makespan;
      case PEAK -> peaks[subject];
      case NONE, MAXIMUM, SUM -> ofVariables(values, values);
    };
  }

  /** A cost that no solution of a problem is below, if its variables lie within some bounds. */
  public long least(Problem problem, int[] min, int[] max) {
    return kind == Kind.MAKESPAN ? problem.origin() : ofVariables(min, max);
  }

  /** A cost that no such solution is above. */
  public long most(int[] min, int[] max) {
    return switch (kind) {
      case NONE, MAKESPAN, PEAK -> Problem.LIMIT;
      case MAXIMUM -> Math.min(Problem.LIMIT, ofVariables(max, min));
      case SUM -> ofVariables(max, min);
    };
  }

  /**
   * Whether a sum stays within {@link #LIMIT}, term by term, and a maximum above the least value.
   */
  public boolean fits(int[] min, int[] max) {
    long room = LIMIT - Math.abs(constant);
    for (int i = 0; i < weights.size(); i++) {
      long largest = Math.max(-min[variables.getInt(i)], max[variables.getInt(i)]);
      if (largest > room / Math.abs(weights.getLong(i))) {
        return false;
      }
      room -= largest * Math.abs(weights.getLong(i));
    }
    return kind != Kind.MAXIMUM || ofVariables(min, max) >= -Problem.LIMIT;
  }

  /** Reads the variables that it {@link #rewards} from the second array. With none, it is 0. */
  private long ofVariables(int[] values, int[] rewarded) {
    long cost = kind == Kind.MAXIMUM && !variables.isEmpty() ? Long.MIN_VALUE : constant;
    for (int i = 0; i < variables.size(); i++) {
      long value = (rewards(i) ? rewarded : values)[variables.getInt(i)];
      cost =
          kind == Kind.SUM
              ? cost + weights.getLong(i) * value
              : Math.max(cost, value + offsets.getInt(i));
    }
    return cost;
  }
}
