package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.OptionalRule;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * The two variables of each link take different values. Links may repeat. A link from a variable to
 * itself, at one position or two, fails the engine when posted.
 *
 * <p>A subset falls into parts: open variables, connected by links whose ends still share a value.
 * A part of up to 8 variables gets exact GAC. So does one of up to 16, unless that takes more than
 * 4,096 search steps. Any other gets the GAC of ALLDIFFERENT on cliques. A {@link
 * dev.vicinity.engine.Condition} gets the variables by position.
 */
public final class SomeDifferent implements Constraint {
  private final int[] variables;
  private final int[] from;
  private final int[] to;

  /**
   * Links {@code variables[from[i]]} to {@code variables[to[i]]} for each i.
   *
   * @throws IllegalArgumentException if the ends differ in number, or one is not a position
   */
  public SomeDifferent(int[] variables, int[] from, int[] to) {
    if (from.length != to.length) {
      throw new IllegalArgumentException(
          from.length + " links have a first end, but " + to.length + " have a second");
    }
    this.variables = variables.clone();
    // All links of a repeated variable go to one position, so that filters see them together.
    Int2IntOpenHashMap firstPositions = new Int2IntOpenHashMap(variables.length);
    for (int position = 0; position < variables.length; position++) {
      firstPositions.putIfAbsent(variables[position], position);
    }
    this.from = new int[from.length];
    this.to = new int[to.length];
    Arrays.setAll(this.from, link -> firstPositions.get(variableAt(from, link)));
    Arrays.setAll(this.to, link -> firstPositions.get(variableAt(to, link)));
  }

  @Override
  public List<Rule> rules(Engine engine) {
    return rules(engine, Set.of());
  }

  /** The same with some rules left out, to measure what they are worth. */
  List<Rule> rules(Engine engine, Set<OptionalRule> omitted) {
    for (int link = 0; link < from.length; link++) {
      if (from[link] == to[link]) {
        engine.removeRange(variables[from[link]], Long.MIN_VALUE, Long.MAX_VALUE);
      }
    }
    Links links = new Links(variables, from, to);
    return List.of(
        Rule.decomposable(
            Scope.linked(variables, from, to),
            () -> new PartFilter(links, !omitted.contains(OptionalRule.CLIQUES))));
  }

  private int variableAt(int[] ends, int link) {
    if (ends[link] < 0 || ends[link] >= variables.length) {
      throw new IllegalArgumentException(
          "link %d names position %d of %d variables"
              .formatted(link, ends[link], variables.length));
    }
    return variables[ends[link]];
  }
}
