package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.OptionalRule;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The two variables of each link take different values. Links may repeat. A link from a variable to
 * itself, at one position or two, fails the engine when posted.
 *
 * <p>A subset falls into parts: open variables, connected by links whose ends still share a value.
 * A part of up to 8 variables gets exact GAC. So does one of up to 16, unless that takes more than
 * 4,096 search steps. Any other gets the GAC of ALLDIFFERENT on cliques. A {@link
 * dev.vicinity.engine.Condition} gets the variables by position.
 *
 * <p>In a live engine, pass an {@link #item} to {@link dev.vicinity.engine.Posting#add}. A link
 * lasts until either of its items is removed, so each item of a repeated variable keeps its own
 * links. A link between two such items fails each propagation.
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
    this.from = from.clone();
    this.to = to.clone();
    requirePositions(this.from);
    requirePositions(this.to);
  }

  /** A variable to add to a posted constraint, and the numbers of the items it must differ from. */
  public static Item item(int variable, int... linkedItems) {
    return new LinkedItems.Linked(variable, linkedItems);
  }

  @Override
  public List<Rule> rules(Engine engine) {
    return rules(engine, Set.of());
  }

  /** The same with some rules left out, to measure what they are worth. */
  List<Rule> rules(Engine engine, Set<OptionalRule> omitted) {
    int[] owners =
        engine.isLive() ? IntStream.range(0, variables.length).toArray() : firstPositions();
    int[] firstEnds = new int[from.length];
    int[] secondEnds = new int[to.length];
    for (int link = 0; link < from.length; link++) {
      firstEnds[link] = owners[from[link]];
      secondEnds[link] = owners[to[link]];
    }
    LinkedItems items = new LinkedItems(engine, variables, firstEnds, secondEnds);
    Items.confinePosted(engine, items, variables.length);
    return List.of(
        Rule.decomposable(
                Scope.linked(variables, firstEnds, secondEnds),
                () -> new PartFilter(items.links, !omitted.contains(OptionalRule.CLIQUES)))
            .keeping(items));
  }

  /** All links of a repeated variable go to one position, so that filters see them together. */
  private int[] firstPositions() {
    Int2IntOpenHashMap seen = new Int2IntOpenHashMap(variables.length);
    int[] firsts = new int[variables.length];
    for (int position = 0; position < variables.length; position++) {
      seen.putIfAbsent(variables[position], position);
      firsts[position] = seen.get(variables[position]);
    }
    return firsts;
  }

  private void requirePositions(int[] ends) {
    for (int link = 0; link < ends.length; link++) {
      if (ends[link] < 0 || ends[link] >= variables.length) {
        throw new IllegalArgumentException(
            "link %d names position %d of %d variables"
                .formatted(link, ends[link], variables.length));
      }
    }
  }
}
