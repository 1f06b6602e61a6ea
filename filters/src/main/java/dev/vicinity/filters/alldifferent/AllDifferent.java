package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Condition;
import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Decomposition;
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
 */
public final class AllDifferent implements Constraint {
  /** Up to here a whole pass costs less than finding the neighbourhoods does. */
  private static final int MOST_FILTERED_WHOLE = 128;

  private final int[] variables;
  private Supplier<Filter> filters = () -> new AfterForwardChecking(false);
  private Condition wake = Condition.ALWAYS;
  private Split split = Split.FREE_VALUES;

  /** Filters by bounds consistency and forward checking. */
  public AllDifferent(int... variables) {
    this.variables = variables.clone();
  }

  /** Only removes the value of each fixed variable from the others. */
  public AllDifferent forwardChecking() {
    filters = ForwardChecking::new;
    wake = (domains, item) -> domains.isFixed(variables[item]);
    split = Split.ANYWHERE;
    return this;
  }

  /** Removes every value that belongs to no solution of a subset: Régin's GAC. */
  public AllDifferent arcConsistent() {
    filters = () -> new AfterForwardChecking(true);
    wake = Condition.ALWAYS;
    split = Split.COMPONENTS;
    return this;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    IntOpenHashSet seen = new IntOpenHashSet(variables.length);
    for (int variable : variables) {
      if (!seen.add(variable)) {
        // Filters would find this only by trying every value.
        engine.removeRange(variable, Long.MIN_VALUE, Long.MAX_VALUE);
      }
    }
    Rule rule =
        Rule.decomposable(Scope.of(variables), filters)
            .wakingOn(wake)
            .splitting(split)
            .concurrent();
    return List.of(
        variables.length <= MOST_FILTERED_WHOLE ? rule.preferring(Decomposition.GLOBAL) : rule);
  }
}
