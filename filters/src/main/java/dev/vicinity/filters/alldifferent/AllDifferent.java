package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Condition;
import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.Split;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * No two of the variables take the same value. An empty list holds, and a variable that is listed
 * twice fails the engine when posted.
 *
 * <p>A level of consistency is reached on each subset that is filtered. Arc consistency holds for
 * the whole scope under components too, and forward checking under every decomposition. A {@link
 * Condition} gets the variables by position.
 *
 * <p>In a live engine, pass {@link dev.vicinity.engine.Item#of} a variable to {@link
 * dev.vicinity.engine.Posting#add}. A variable that two items share then fails each propagation
 * until one of them is removed.
 */
public final class AllDifferent implements Constraint {
  /** Up to here a whole pass costs less than finding the neighbourhoods does. */
  private static final int MOST_FILTERED_WHOLE = 128;

  private final int[] variables;
  private Supplier<Filter> filters = () -> new AfterForwardChecking(false);
  private boolean onlyFixed;
  private Split split = Split.FREE_VALUES;

  /** Filters by bounds consistency and forward checking. */
  public AllDifferent(int... variables) {
    this.variables = variables.clone();
  }

  /** Only removes the value of each fixed variable from the others. */
  public AllDifferent forwardChecking() {
    filters = ForwardChecking::new;
    onlyFixed = true;
    split = Split.ANYWHERE;
    return this;
  }

  /** Removes every value that belongs to no solution of a subset: Régin's GAC. */
  public AllDifferent arcConsistent() {
    filters = () -> new AfterForwardChecking(true);
    onlyFixed = false;
    split = Split.COMPONENTS;
    return this;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    if (engine.isLive()) {
      Repeats repeats = new Repeats(engine, variables);
      Supplier<Filter> chosen = filters;
      return List.of(
          rule(() -> repeats.before(chosen.get()), repeats::isFixedOrRepeated).keeping(repeats));
    }
    IntOpenHashSet seen = new IntOpenHashSet(variables.length);
    for (int variable : variables) {
      if (!seen.add(variable)) {
        // Filters would find this only by trying every value.
        engine.removeRange(variable, Long.MIN_VALUE, Long.MAX_VALUE);
      }
    }
    return List.of(rule(filters, (domains, item) -> domains.isFixed(variables[item])));
  }

  private Rule rule(Supplier<Filter> chosen, Condition fixed) {
    return Rule.decomposable(Scope.of(variables), chosen)
        .wakingOn(onlyFixed ? fixed : Condition.ALWAYS)
        .splitting(split)
        .concurrent()
        .globalUpTo(MOST_FILTERED_WHOLE);
  }
}
