package dev.vicinity.engine;

/**
 * The items that a rule ranges over, numbered from 0, and where each may lie. An item is the
 * abstract variable of "Self-decomposable Global Constraints": an integer variable, a task, a box.
 *
 * <p>Two items are neighbours while their extents overlap on every axis. Items that could take part
 * in one violation must be neighbours. An extent may only shrink as domains shrink.
 *
 * <p>Any worker may ask for an item's variables. Only the engine's thread asks for extents, unless
 * the rule is {@linkplain Rule#concurrent concurrent}.
 */
public interface Scope {
  /** The number of items. */
  int size();

  /** The number of variables that make up an item: at least one. */
  int arity(int item);

  /** One of an item's variables. A change to any of them is a change to the item. */
  int variable(int item, int slot);

  /** The number of axes. Value decompositions cut along the first. */
  default int dimensions() {
    return 1;
  }

  /** The least coordinate that an item may cover. */
  long low(Domains domains, int item, int axis);

  /** The greatest coordinate that an item may cover, or less than the least if it covers none. */
  long high(Domains domains, int item, int axis);

  /** Integer variables, which are neighbours while they have a value in common. */
  static Scope of(int... variables) {
    return new VariableScope(variables, null, null);
  }

  /**
   * Integer variables, which are neighbours while they have a value in common and are linked.
   *
   * @param from the position among the variables of one end of each link
   * @param to the position of the other end
   */
  static Scope linked(int[] variables, int[] from, int[] to) {
    return new VariableScope(variables, from, to);
  }
}
