package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.Feedback;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.globals.Excerpt;
import dev.vicinity.solver.internal.model.globals.VariableRoles;
import dev.vicinity.solver.internal.search.Subsearch;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Searches one {@link Excerpt} of a model that minimises a maximum. No variable may pass the
 * maximum, and the total bulk of those that reach it may not rise. A variable's bulk is 1, unless a
 * constraint gives it a weight or a volume. The bulkiest are decided first, each at its first value
 * that fits.
 */
final class ExcerptSearch {
  private static final int REFUTATIONS = 30;

  /** What a move is worth that only lowers variables below the maximum. */
  private static final double LOWERING_GAIN = 0.1;

  private final MaximumSolution current;
  private final VariableRoles roles;
  private final Excerpt excerpt;
  private final int anchor;
  private final int[] freed;
  private final double[] bulk;

  /** For each freed variable, the code of the value at which it reaches the maximum, if it can. */
  private final long[] top;

  /** The anchor, unless it is -1, has to leave the maximum. */
  ExcerptSearch(MaximumSolution current, Excerpt excerpt, int anchor) {
    this.current = current;
    this.excerpt = excerpt;
    this.anchor = anchor;
    roles = current.roles;
    freed = excerpt.freed.toIntArray();
    bulk = excerpt.bulks.toDoubleArray();
    top = Arrays.stream(freed).mapToLong(this::topCode).toArray();
  }

  Feedback search(Subsearch small) {
    int[] present = Constraint.map(freed, variable -> code(variable, current.values[variable]));
    double before = topBulk(present);
    narrow(small, present, before);
    double limit = Math.nextUp(before);
    small.assign(order(), descending());
    small.weigh(top, bulk);
    small.demandLighter(limit);
    int[] best = null;
    while (limit > 0 && small.dive(REFUTATIONS)) {
      best = small.values(freed.length);
      limit = topBulk(best);
      small.demandLighter(limit);
    }
    if (best == null) {
      return Feedback.of(0, false, small.isExhausted());
    }
    double lowered = weightedSum(present) - weightedSum(best);
    boolean lighter = topBulk(best) < before;
    if (lighter || lowered >= 0) {
      for (int k = 0; k < freed.length; k++) {
        current.set(
            freed[k], roles.labels.get(freed[k]) ? excerpt.palette.getInt(best[k]) : best[k]);
      }
    }
    return Feedback.of(
        lighter ? 1 : lowered > 0 ? LOWERING_GAIN : 0, lowered >= 0, small.isExhausted());
  }

  /** What the small problem calls a value of a variable. */
  private int code(int variable, int value) {
    return roles.labels.get(variable) ? excerpt.codeOf(value) : value;
  }

  private long topCode(int variable) {
    long value = current.top(variable);
    boolean reachable = current.counted.get(variable) && value <= roles.problem.max[variable];
    return reachable ? code(variable, (int) value) : Long.MAX_VALUE;
  }

  private void narrow(Subsearch small, int[] present, double before) {
    boolean exchanging = current.random.nextBoolean();
    long drop = exchanging ? 1 : drop();
    for (int k = 0; k < freed.length; k++) {
      int variable = freed[k];
      if (current.counted.get(variable)) {
        boolean mayReach =
            variable != anchor && (present[k] == top[k] || (exchanging && bulk[k] <= before));
        long most = current.top(variable) - (mayReach ? 0 : 1);
        if (roles.labels.get(variable)) {
          excerpt.allowOnly(variable, value -> value <= most);
        } else {
          long deep = current.top(variable) - drop;
          long ceiling = variable == anchor ? deep : Math.max(deep, present[k]);
          small.removeAbove(k, exchanging ? most : ceiling);
        }
      }
    }
    for (int k = 0; k < excerpt.exclusions.size(); k += 2) {
      small.remove(excerpt.exclusions.getInt(k), excerpt.exclusions.getInt(k + 1));
    }
  }

  /** How far to lower a number: by 1, or by any order of magnitude that its range allows. */
  private long drop() {
    if (anchor < 0 || current.random.nextBoolean()) {
      return 1;
    }
    long room = (long) current.values[anchor] - roles.problem.min[anchor];
    return Math.max(
        1, room >> current.random.nextInt(1, 2 + Long.SIZE - Long.numberOfLeadingZeros(room)));
  }

  /** Of one body's variables, that of the maximum comes first. */
  private int[] order() {
    double noise = current.random.nextDouble();
    double[] priority = new double[freed.length];
    Arrays.setAll(
        priority,
        k ->
            roles.labels.get(freed[k])
                ? bulk[k] * (1 + noise * current.random.nextDouble())
                : excerpt.priorities.getDouble(k));
    int[] order = IntStream.range(0, freed.length).toArray();
    IntArrays.stableSort(
        order,
        (a, b) ->
            priority[a] != priority[b]
                ? Double.compare(priority[b], priority[a])
                : Boolean.compare(current.counted.get(freed[b]), current.counted.get(freed[a])));
    return order;
  }

  /**
   * Numbers that do not count go from a random end, which packs to either side and varies shapes.
   */
  private BitSet descending() {
    BitSet descending = new BitSet();
    int odds = current.random.nextInt(3);
    for (int k = 0; k < freed.length; k++) {
      boolean open = !roles.labels.get(freed[k]) && !current.counted.get(freed[k]);
      descending.set(k, open && current.random.nextInt(2) < odds);
    }
    return descending;
  }

  private double topBulk(int[] codes) {
    double topBulk = 0;
    for (int k = 0; k < freed.length; k++) {
      topBulk += codes[k] == top[k] ? bulk[k] : 0;
    }
    return topBulk;
  }

  /** The values in the maximum, weighted by bulk. While this falls, free room gathers on top. */
  private double weightedSum(int[] codes) {
    double weightedSum = 0;
    for (int k = 0; k < freed.length; k++) {
      weightedSum +=
          current.counted.get(freed[k]) && !roles.labels.get(freed[k]) ? bulk[k] * codes[k] : 0;
    }
    return weightedSum;
  }
}
