package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.improve.Feedback;
import dev.vicinity.solver.internal.model.Objective;
import dev.vicinity.solver.internal.model.globals.Buckets;
import dev.vicinity.solver.internal.model.globals.Excerpt;
import dev.vicinity.solver.internal.model.globals.VariableRoles;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A solution of a model that minimises a maximum. A neighbourhood frees a variable that reaches the
 * maximum and some that are related to it; once none reaches it, the maximum has fallen.
 */
final class MaximumSolution implements WorkingSolution {
  /** Which labels are freed. Boxes and loads are freed in the same way by all kinds. */
  private enum Kind {
    /** The holders of a few values. */
    HOLDERS,
    /** What the variable is linked to, and so on. */
    LINKED,
    /** None at the maximum is freed: a move elsewhere gathers room for a later one. */
    ASIDE
  }

  static final int KIND_COUNT = Kind.values().length;
  private static final int WIDEST_PALETTE = 48;

  final VariableRoles roles;
  final SplittableRandom random;
  final int[] values;

  /** The variables of the maximum. */
  final BitSet counted = new BitSet();

  private final LaneSearch searcher;

  private final int[] terms;

  /** The greatest offset of each variable of the maximum. */
  private final int[] offset;

  /** The variables of the maximum by what they count for, and the possible labels by value. */
  private final Buckets levels;

  private final Buckets holders;

  MaximumSolution(LaneSearch searcher, VariableRoles roles, int[] solution) {
    this.searcher = searcher;
    this.roles = roles;
    random = searcher.random;
    values = solution.clone();

    offset = new int[values.length];
    Objective objective = roles.problem.objective;
    for (int k = 0; k < objective.variables().size(); k++) {
      int variable = objective.variables().getInt(k);
      int own = objective.offsets().getInt(k);
      offset[variable] = counted.get(variable) ? Math.max(own, offset[variable]) : own;
      counted.set(variable);
    }
    terms = counted.stream().toArray();
    levels = new Buckets(values.length);
    holders = new Buckets(values.length);
    IntStream.range(0, values.length).forEach(variable -> set(variable, solution[variable]));
  }

  @Override
  public long cost() {
    return levels.lastKey();
  }

  @Override
  public int[] values() {
    return values.clone();
  }

  /** The value at which a variable of the maximum reaches it. */
  long top(int variable) {
    return cost() - offset[variable];
  }

  @Override
  public Feedback attempt(int number, int size) {
    Kind kind = Kind.values()[number];
    int anchor = any(kind == Kind.ASIDE ? IntArrayList.wrap(terms) : levels.get(levels.lastKey()));
    if (roles.pinned.get(anchor)) {
      return Feedback.SKIPPED;
    }
    Excerpt excerpt = new Excerpt(roles, values, holders, random, searcher.budget);
    if (!roles.labels.get(anchor)) {
      freeRelated(anchor, size, excerpt);
    }
    excerpt.free(anchor);
    int label = excerpt.freed.intStream().filter(roles.labels::get).findFirst().orElse(-1);
    if (label >= 0 && kind == Kind.LINKED) {
      freeLinked(label, size, excerpt);
    } else if (label >= 0) {
      freeHolders(label, size, excerpt);
    }
    excerpt.constrain();
    ExcerptSearch search = new ExcerptSearch(this, excerpt, kind == Kind.ASIDE ? -1 : anchor);
    return searcher.search(excerpt.columns, search::search);
  }

  /** Gives a variable a value, and keeps the indexes in step. */
  void set(int variable, int value) {
    values[variable] = value;
    if (counted.get(variable)) {
      levels.put(variable, value + offset[variable]);
    }
    if (roles.possibleLabels.get(variable)) {
      holders.put(variable, value);
    }
  }

  private void freeRelated(int variable, int size, Excerpt excerpt) {
    roles
        .positionsOf(IntList.of(variable))
        .forEach((number, at) -> roles.constraint(number).freeRelated(at.getInt(0), size, excerpt));
  }

  private void freeHolders(int label, int size, Excerpt excerpt) {
    excerpt.freeHolders(values[label], size / 3);
    for (int k = 1; k <= size && (k == 1 || excerpt.freed.size() < size); k++) {
      int value = draw(label);
      if (excerpt.offer(value)) {
        excerpt.freeHolders(value, size / 2);
      }
    }
  }

  /** Where no links lead anywhere, this frees one holder of each of many values. */
  private void freeLinked(int label, int size, Excerpt excerpt) {
    long least = roles.problem.min[label];
    long range = highest(label) - least + 1;
    for (int k = 0; k < Math.min(range, WIDEST_PALETTE); k++) {
      excerpt.offer(range <= WIDEST_PALETTE ? (int) (least + k) : draw(label));
    }
    for (int next = 0; next < excerpt.freed.size() && excerpt.freed.size() < size; next++) {
      if (roles.labels.get(excerpt.freed.getInt(next))) {
        freeRelated(excerpt.freed.getInt(next), size, excerpt);
      }
    }
    for (int k = excerpt.freed.size(); k < size; k++) {
      excerpt.freeHolders(any(excerpt.palette), 0);
    }
  }

  /** A value that a label might take. */
  private int draw(int label) {
    int value = (int) random.nextLong(roles.problem.min[label], highest(label) + 1);
    for (int number : roles.positionsOf(IntList.of(label)).keySet()) {
      value = roles.constraint(number).nearestAllowed(value);
    }
    return value;
  }

  private long highest(int label) {
    int max = roles.problem.max[label];
    return counted.get(label) ? Math.min(max, top(label)) : max;
  }

  private int any(IntList items) {
    return items.getInt(random.nextInt(items.size()));
  }
}
