package dev.vicinity.solver.internal.model.globals;

import it.unimi.dsi.fastutil.ints.IntList;

/**
 * What one constraint knows of a solution that changes a few variables at a time. A position is a
 * place in the constraint's scope. One lane owns it.
 */
public interface Ledger {
  /** Where the variables that are freed with a given one should come from. */
  enum Around {
    /** From where it is. */
    HERE,
    /** From somewhere else, to which it may move. */
    THERE
  }

  /** Takes a position out (-1) before any value of a move changes, or puts it in (1) after all. */
  default void count(int position, int sign) {}

  /** How much room the variable at a position takes. */
  default double bulk(int position) {
    return 1;
  }

  /** A value near a wished one, that the constraint allows whatever the other variables are. */
  default int admit(int value) {
    return value;
  }

  /** Frees about so many things that bear on a position whose variable is not a label. */
  default void gather(int position, Around around, int size, Excerpt excerpt) {}

  /** Frees the labels that keep the one at a position from the palette, up to so many in all. */
  default void link(int position, int size, Excerpt excerpt) {}

  /** Frees the variables that follow from its freed labels, such as loads. */
  default void accompany(Excerpt excerpt) {}

  /** Adds what the constraint asks of the freed positions, given the values of the others. */
  void restrict(IntList positions, Excerpt excerpt);
}
