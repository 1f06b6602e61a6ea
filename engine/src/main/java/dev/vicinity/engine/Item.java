package dev.vicinity.engine;

/**
 * Something to {@linkplain Posting#add add} to a posted constraint. A constraint whose items are
 * more than a variable makes its own, such as {@code Cumulative.item}, and reads them in its {@link
 * ItemTable}.
 */
public interface Item {
  /** An item of a scope of plain variables. */
  static Item of(int variable) {
    return new Item() {
      @Override
      public int variable() {
        return variable;
      }
    };
  }

  /**
   * The variable, for a {@linkplain Scope#of scope of plain variables}.
   *
   * @throws IllegalArgumentException if this item is of another kind
   */
  default int variable() {
    throw new IllegalArgumentException("this constraint takes plain variables, not " + this);
  }

  /** The numbers of the items that this one is linked to, in a {@link Scope#linked} scope. */
  default int[] links() {
    return new int[0];
  }
}
