package dev.vicinity.engine;

/**
 * What a constraint {@linkplain Rule#keeping keeps} about its items, as a live engine edits it. The
 * engine keeps a scope of plain variables up to date itself; any other scope must follow the table.
 *
 * <p>Calls come on the engine's thread, at depth 0 and between waves. The engine hands out the
 * numbers and reuses them, and never puts a removed item in a subset.
 */
@FunctionalInterface
public interface ItemTable {
  /**
   * Stores an item, under the number of a removed one or else under the next.
   *
   * @throws IllegalArgumentException if the item does not suit the constraint
   */
  void put(int number, Item item);

  /**
   * Narrows an item's variables as its membership demands, through the engine's own calls. A live
   * engine asks once for each item, posted or added, and retracts those calls with the item.
   */
  default void confine(int number) {}

  /** Forgets an item, whose variables may then be released. */
  default void remove(int number) {}
}
