package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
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
 * <p><b>Posting takes the constraint as it is then.</b> A value that is added afterwards has no
 * effect on the engine, and nor has any other change, until the constraint is posted again.
 */
public final class GlobalCardinality implements Constraint {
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
    entries.add(new Cover.Entry(value, 0, variables.length, countVariable));
    return this;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    Cover cover = new Cover(engine, entries, variables.length);
    if (cover.contradictory) {
      // Its reason is then the domains of the counts.
      int[] counts =
          entries.stream()
              .mapToInt(Cover.Entry::count)
              .filter(count -> count != Cover.NO_COUNT)
              .toArray();
      return List.of(
          Rule.decomposable(Scope.of(), () -> (subset, domains, delta) -> false).watching(counts));
    }
    Scope scope = Scope.of(variables);
    Quotas ceilings = new Quotas();
    Quotas floors = new Quotas();
    cover.split(cover.least, cover.most, floors, ceilings);
    Rule upper = Rule.decomposable(scope, () -> new UpperBounds(cover, ceilings));
    if (cover.counts.length > 0) {
      Rule counts = Rule.global(scope, () -> new Counts(cover)).watching(cover.counts);
      return List.of(upper, counts.deferred());
    }
    return floors.size() == 0
        ? List.of(upper)
        : List.of(upper, Rule.global(scope, () -> new LowerBounds(cover, floors)).deferred());
  }
}
