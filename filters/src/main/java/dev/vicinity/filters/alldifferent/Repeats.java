package dev.vicinity.filters.alldifferent;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;
import dev.vicinity.filters.internal.IntRows;
import dev.vicinity.filters.internal.Items;
import dev.vicinity.filters.internal.Twins;

/**
 * The variables of an ALLDIFFERENT in a live engine. One that two items share is refuted by the
 * filter, so the failure lasts as long as both items do.
 */
final class Repeats implements ItemTable {
  private final Engine engine;
  private final IntRows variables;
  private final Twins twins;

  Repeats(Engine engine, int[] posted) {
    this.engine = engine;
    variables = new IntRows(1, posted.clone());
    twins = new Twins(posted.length, 1, (item, axis) -> variables.get(item), true);
  }

  /** A filter that first fails on a repeated variable. */
  Filter before(Filter filter) {
    return twins.before(filter, (item, twin, domains, delta) -> false, (item, twin, reason) -> {});
  }

  /** Whether forward checking has anything to gain from a change to an item. */
  boolean isFixedOrRepeated(Domains domains, int item) {
    return domains.isFixed(variables.get(item)) || twins.follows(item);
  }

  @Override
  public void put(int number, Item item) {
    variables.put(number, Items.plain(engine, item));
    twins.add(number);
  }

  @Override
  public void remove(int number) {
    twins.remove(number);
  }
}
