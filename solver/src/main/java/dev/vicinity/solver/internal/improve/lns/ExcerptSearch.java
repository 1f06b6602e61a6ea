package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.globals.Excerpt;
import dev.vicinity.solver.internal.search.Probe;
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
  private static final double SETTLING = 0.1;

  private final IndexedSolution current;
  private final VariableRoles roles;
  private final Excerpt excerpt;
  private final int anchor;
  private final int[] freed;
  private final double[] bulk;

  /** For each freed variable, the code of the value at which it reaches the maximum, if it can. */
  private final long[] top;

  /** The bulk at the maximum has to stay below this. */
  private double limit;

  /** The anchor, unless it is -1, has to leave the maximum. */
  ExcerptSearch(IndexedSolution current, Excerpt excerpt, int anchor) {
    this.current = current;
    this.excerpt = excerpt;
    this.anchor = anchor;
    roles = current.roles;
    freed = excerpt.freed.toIntArray();
    bulk = Arrays.stream(freed).mapToDouble(current::bulk).toArray();
    top = Arrays.stream(freed).mapToLong(this::topCode).toArray();
  }

  Feedback search(Probe probe) {
    int[] present =
        Constraint.map(freed, variable -> excerpt.code(variable, current.values[variable]));
    double before = mass(present);
    narrow(probe, present, before);
    limit = Math.nextUp(before);
    probe.assign(order(), descending(), () -> mass(probe) < limit);
    int[] best = null;
    while (limit > 0 && probe.next(REFUTATIONS)) {
      best = probe.values(freed.length);
      limit = mass(best);
    }
    if (best == null) {
      return Feedback.of(0, false, probe.isExhausted());
    }
    double sunk = moment(present) - moment(best);
    boolean lighter = mass(best) < before;
    if (lighter || sunk >= 0) {
      int[] codes = best;
      current.change(
          excerpt.freed,
          IntStream.range(0, freed.length).map(k -> excerpt.decode(freed[k], codes[k])).toArray());
    }
    return Feedback.of(lighter ? 1 : sunk > 0 ? SETTLING : 0, sunk >= 0, probe.isExhausted());
  }

  private long topCode(int variable) {
    long value = current.top(variable);
    boolean reachable = roles.counted.get(variable) && value <= roles.problem.max[variable];
    return reachable ? excerpt.code(variable, (int) value) : Long.MAX_VALUE;
  }

  private void narrow(Probe probe, int[] present, double before) {
    for (int k = 0; k < excerpt.exclusions.size(); k += 2) {
      probe.remove(excerpt.exclusions.getInt(k), excerpt.exclusions.getInt(k + 1));
    }
    boolean exchanging = excerpt.random.nextBoolean();
    long drop = exchanging ? 1 : drop();
    for (int k = 0; k < freed.length; k++) {
      int variable = freed[k];
      if (roles.counted.get(variable)) {
        boolean mayReach =
            variable != anchor && (present[k] == top[k] || (exchanging && bulk[k] <= before));
        long most = current.top(variable) - (mayReach ? 0 : 1);
        if (excerpt.isLabel(variable)) {
          for (int code = 0; code < excerpt.palette().size(); code++) {
            if (excerpt.palette().getInt(code) > most) {
              probe.remove(k, code);
            }
          }
        } else {
          long deep = current.top(variable) - drop;
          long pressed = variable == anchor ? deep : Math.max(deep, present[k]);
          probe.removeAbove(k, exchanging ? most : pressed);
        }
      }
    }
  }

  /** How far to press a number down: by 1, or by any order of magnitude that its range allows. */
  private long drop() {
    if (anchor < 0 || excerpt.random.nextBoolean()) {
      return 1;
    }
    long room = (long) current.values[anchor] - roles.problem.min[anchor];
    return Math.max(
        1, room >> excerpt.random.nextInt(1, 2 + Long.SIZE - Long.numberOfLeadingZeros(room)));
  }

  /** Of one body's variables, that of the maximum comes first. */
  private int[] order() {
    double noise = excerpt.random.nextDouble();
    double[] priority = new double[freed.length];
    Arrays.setAll(
        priority,
        k ->
            excerpt.isLabel(freed[k])
                ? bulk[k] * (1 + noise * excerpt.random.nextDouble())
                : excerpt.priority(k));
    int[] order = IntStream.range(0, freed.length).toArray();
    IntArrays.stableSort(
        order,
        (a, b) ->
            priority[a] != priority[b]
                ? Double.compare(priority[b], priority[a])
                : Boolean.compare(roles.counted.get(freed[b]), roles.counted.get(freed[a])));
    return order;
  }

  /**
   * Numbers that do not count go from a random end, which packs to either side and varies shapes.
   */
  private BitSet descending() {
    BitSet descending = new BitSet();
    int odds = excerpt.random.nextInt(3);
    for (int k = 0; k < freed.length; k++) {
      boolean open = !excerpt.isLabel(freed[k]) && !roles.counted.get(freed[k]);
      descending.set(k, open && excerpt.random.nextInt(2) < odds);
    }
    return descending;
  }

  private double mass(int[] codes) {
    double mass = 0;
    for (int k = 0; k < freed.length; k++) {
      mass += codes[k] == top[k] ? bulk[k] : 0;
    }
    return mass;
  }

  private double mass(Probe probe) {
    double mass = 0;
    for (int k = 0; k < freed.length; k++) {
      mass += probe.min(k) == top[k] && probe.max(k) == top[k] ? bulk[k] : 0;
    }
    return mass;
  }

  /** The values in the maximum, weighted by bulk. While this falls, free room gathers on top. */
  private double moment(int[] codes) {
    double moment = 0;
    for (int k = 0; k < freed.length; k++) {
      moment += roles.counted.get(freed[k]) && !excerpt.isLabel(freed[k]) ? bulk[k] * codes[k] : 0;
    }
    return moment;
  }
}
