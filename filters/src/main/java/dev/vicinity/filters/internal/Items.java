package dev.vicinity.filters.internal;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.engine.ItemTable;

/** The checks on an {@link Item} that a constraint makes before it changes anything. */
public final class Items {
  /** An item that one constraint makes for itself. No other takes it for its variable. */
  public interface Special extends Item {}

  private Items() {}

  /**
   * Casts an item to the kind that a factory method makes.
   *
   * @throws IllegalArgumentException if it is of another
   */
  public static <T extends Item> T as(Class<T> kind, String factory, Item item) {
    if (!kind.isInstance(item)) {
      throw refusal(factory);
    }
    return kind.cast(item);
  }

  /**
   * The variable of an item that has nothing else.
   *
   * @throws IllegalArgumentException if it has, or the engine has no such variable
   */
  public static int plain(Engine engine, Item item) {
    if (item instanceof Special || item.links().length > 0) {
      throw refusal("Item.of");
    }
    requireVariables(engine, item.variable());
    return item.variable();
  }

  /** Throws {@link IllegalArgumentException} unless an engine has all of some variables. */
  public static void requireVariables(Engine engine, int... variables) {
    for (int variable : variables) {
      if (variable < 0 || variable >= engine.domains().count()) {
        throw new IllegalArgumentException("this engine has no variable " + variable);
      }
    }
  }

  /** Confines the items that are being posted, unless the engine is live and will ask for that. */
  public static void confinePosted(Engine engine, ItemTable table, int items) {
    for (int item = 0; item < items && !engine.isLive(); item++) {
      table.confine(item);
    }
  }

  private static IllegalArgumentException refusal(String factory) {
    return new IllegalArgumentException("this constraint takes only items made by " + factory);
  }
}
