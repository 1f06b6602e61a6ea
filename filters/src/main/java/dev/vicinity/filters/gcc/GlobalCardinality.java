package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.Items;
import java.util.ArrayList;
import java.util.List;

/**
 * Limits how many of the variables take each listed value. Other values are free. Each entry is a
 * constraint of its own, so a value may be listed twice, and a variable that is given twice counts
 * twice.
 *
 * <p>Upper bounds decompose. Lower bounds and variable counts hold only on the whole scope, so they
 * add a global rule. With constant bounds and distinct variables, global filtering leaves only
 * values that belong to a solution.
 *
 * <p>Unlisted values cost nothing. Where the bounds are tight, the flow has an edge for each listed
 * value of each variable, so a permutation of k values takes time and memory quadratic in k.
 *
 * <p><b>Posting takes the constraint as it is then.</b> A value that is listed afterwards has no
 * effect on the engine. In a live engine, pass {@link dev.vicinity.engine.Item#of} a variable to
 * {@link dev.vicinity.engine.Posting#add}; the values stay as posted, and a limit that is to change
 * must be a count.
 */
public final class GlobalCardinality implements Constraint {
  private static final Filter NEVER = (subset, domains, delta) -> false;

  private final int[] variables;
  private final List<Cover.Entry> entries = new ArrayList<>();

  /** A constraint that lists no value yet. */
  public GlobalCardinality(int... variables) {
    this.variables = variables.clone();
  }

  /** Keeps the number of variables that take a value between two bounds, both included. */
  public GlobalCardinality between(int value, int least, int most) {
    entries.add(new Cover.Entry(value, least, most, Cover.NO_COUNT));
    return this;
  }

  /** Makes a variable equal to the number of variables that take a value. */
  public GlobalCardinality counting(int value, int countVariable) {
    if (countVariable < 0) {
      throw new IllegalArgumentException("no engine has a variable " + countVariable);
    }
    entries.add(new Cover.Entry(value, 0, Integer.MAX_VALUE, countVariable));
    return this;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    Cover cover = new Cover(engine, entries, variables.length);
    Scope scope = Scope.of(variables);
    ItemTable items = (number, item) -> Items.plain(engine, item);
    if (cover.contradictory && engine.isLive()) {
      // The first rule takes a decomposition, and the second fails whatever items are left.
      return List.of(
          Rule.decomposable(scope, () -> NEVER).keeping(items), Rule.global(scope, () -> NEVER));
    }
    if (cover.contradictory) {
      // Its reason is then the domains of the counts.
      int[] counts =
          entries.stream()
              .mapToInt(Cover.Entry::count)
              .filter(count -> count != Cover.NO_COUNT)
              .toArray();
      return List.of(Rule.decomposable(Scope.of(), () -> NEVER).watching(counts));
    }
    Quotas ceilings = new Quotas();
    Quotas floors = new Quotas();
    cover.split(cover.least, cover.most, floors, ceilings);
    Rule upper = Rule.decomposable(scope, () -> new UpperBounds(cover, ceilings)).keeping(items);
    if (cover.counts.length > 0) {
      Rule counts = Rule.global(scope, () -> new Counts(cover)).watching(cover.counts);
      return List.of(upper, counts.deferred());
    }
    return floors.size() == 0
        ? List.of(upper)
        : List.of(upper, Rule.global(scope, () -> new LowerBounds(cover, floors)).deferred());
  }
}
