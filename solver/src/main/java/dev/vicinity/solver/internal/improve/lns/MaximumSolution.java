package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.globals.Excerpt;
import dev.vicinity.solver.internal.model.globals.Ledger;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.SplittableRandom;

/**
 * A solution of a model that minimises a maximum. A neighbourhood frees a variable that reaches the
 * maximum and some that are related to it; once none reaches it, the maximum has fallen.
 */
final class MaximumSolution implements WorkingSolution {
  /** What is freed beside the variable at the maximum. */
  private enum Kind {
    /** The holders of a few values, or the boxes at some other place. */
    FAR,
    /** The holders of a few consecutive values, or the boxes around it. */
    NEAR,
    /** What it is linked to, and so on. */
    LINKED,
    /** None at the maximum is freed: a move elsewhere gathers room for a later one. */
    ASIDE
  }

  static final int KIND_COUNT = Kind.values().length;
  private static final int WIDEST_PALETTE = 48;

  private final LaneSearch searcher;
  private final SplittableRandom random;
  private final VariableRoles roles;
  private final IndexedSolution current;

  MaximumSolution(LaneSearch searcher, VariableRoles roles, int[] solution) {
    this.searcher = searcher;
    this.roles = roles;
    random = searcher.random;
    current = new IndexedSolution(roles, solution);
  }

  @Override
  public long cost() {
    return current.cost();
  }

  @Override
  public int[] values() {
    return current.values.clone();
  }

  @Override
  public Feedback attempt(int number, int size) {
    Kind kind = Kind.values()[number];
    IntList candidates =
        kind == Kind.ASIDE
            ? IntArrayList.wrap(current.movable)
            : current.levels.get(current.cost());
    int anchor = candidates.isEmpty() ? -1 : any(candidates);
    if (anchor < 0 || roles.pinned.get(anchor)) {
      return Feedback.SKIPPED;
    }
    Excerpt excerpt =
        new Excerpt(
            roles.problem, current.values, roles.labels, roles.pinned, random, searcher.budget);
    if (!roles.labels.get(anchor)) {
      boolean far = kind == Kind.FAR || (kind != Kind.NEAR && random.nextBoolean());
      Ledger.Around around = far ? Ledger.Around.THERE : Ledger.Around.HERE;
      current.forEachMention(
          anchor, (ledger, position) -> ledger.gather(position, around, size, excerpt));
    }
    excerpt.free(anchor);
    int label = excerpt.freed.intStream().filter(roles.labels::get).findFirst().orElse(-1);
    if (label >= 0) {
      if (kind == Kind.LINKED) {
        freeLinked(label, size, excerpt);
      } else {
        freeHolders(label, kind == Kind.NEAR, size, excerpt);
      }
      current.forEachLedger(excerpt.freed, (ledger, positions) -> ledger.accompany(excerpt));
    }
    excerpt.seal();
    searcher.budget.spend(
        excerpt
            .freed
            .intStream()
            .mapToLong(v -> 4L + 2L * roles.mentions.size(v) + excerpt.palette().size() / 4)
            .sum());
    current.forEachLedger(
        excerpt.freed, (ledger, positions) -> ledger.restrict(positions, excerpt));
    ExcerptSearch search = new ExcerptSearch(current, excerpt, kind == Kind.ASIDE ? -1 : anchor);
    return searcher.search(excerpt.columns, search::search);
  }

  private void freeHolders(int label, boolean near, int size, Excerpt excerpt) {
    freeHoldersOf(current.values[label], size / 3, excerpt);
    long centre = random.nextBoolean() ? current.values[label] : draw(label);
    for (int k = 1; k <= size && (k == 1 || excerpt.freed.size() < size); k++) {
      int value = near ? admit(label, centre - k) : draw(label);
      if (excerpt.paint(value)) {
        freeHoldersOf(value, size / 2, excerpt);
      }
    }
  }

  private void freeHoldersOf(int value, int most, Excerpt excerpt) {
    IntList holders = current.holders.get(value);
    for (int k = 0; k < Math.min(holders.size(), 1 + most); k++) {
      excerpt.free(holders.size() <= 1 + most ? holders.getInt(k) : any(holders));
    }
  }

  /** Where no links lead anywhere, this frees one holder of each of many values. */
  private void freeLinked(int label, int size, Excerpt excerpt) {
    long least = roles.problem.min[label];
    long range = highest(label) - least + 1;
    for (int k = 0; k < Math.min(range, WIDEST_PALETTE); k++) {
      excerpt.paint(range <= WIDEST_PALETTE ? (int) (least + k) : draw(label));
    }
    for (int next = 0; next < excerpt.freed.size() && excerpt.freed.size() < size; next++) {
      int variable = excerpt.freed.getInt(next);
      if (roles.labels.get(variable)) {
        current.forEachMention(
            variable, (ledger, position) -> ledger.link(position, size, excerpt));
      }
    }
    for (int k = excerpt.freed.size(); k < size; k++) {
      freeHoldersOf(any(excerpt.palette()), 0, excerpt);
    }
  }

  /** A value that a label might take. */
  private int draw(int label) {
    return admit(label, random.nextLong(roles.problem.min[label], highest(label) + 1));
  }

  private long highest(int label) {
    int max = roles.problem.max[label];
    return roles.counted.get(label) ? Math.min(max, current.top(label)) : max;
  }

  private int admit(int label, long wish) {
    int[] value = {(int) Math.max(roles.problem.min[label], wish)};
    current.forEachMention(label, (ledger, position) -> value[0] = ledger.admit(value[0]));
    return value[0];
  }

  private int any(IntList items) {
    return items.getInt(random.nextInt(items.size()));
  }
}
