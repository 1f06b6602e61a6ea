package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Precedences that hold if a 0/1 variable has a value, such as the two orders of a pair of tasks.
 * Each push reads all those of its variable, so they lie in rows and not on lists. They are added
 * at the root alone, and stay.
 */
final class Orders {
  static final int NONE = -1;

  // An entry of a row: the view that it may push, the lag, the guard's view, and the order.
  static final int LAG = 1;
  static final int GUARD = 2;
  static final int ORDER = 3;
  static final int ENTRY = 4;

  // An order's fields: its two ends, its lag, its guard's view, and the next with that guard.
  private static final int BEFORE = 0;
  private static final int AFTER = 3;
  private static final int NEXT = 4;
  private static final int FIELDS = 5;

  /** A row starts with where its entries end. */
  private static final int[] EMPTY = {1};

  private final IntArrayList orders = new IntArrayList();
  private int[][] rows = new int[0][];
  private int[] firstGuarded = new int[0];

  /** The bound that a guard's view has when the guard holds. */
  static int truth(int guard) {
    return ~guard & 1;
  }

  /** Adds {@code before + lag <= after} under a guard, in an engine of so many variables. */
  void add(int guard, int before, int lag, int after, int variables) {
    int known = rows.length;
    if (known < 2 * variables) {
      rows = Arrays.copyOf(rows, 2 * Math.max(variables, known));
      Arrays.fill(rows, known, rows.length, EMPTY);
      firstGuarded = Arrays.copyOf(firstGuarded, rows.length);
      Arrays.fill(firstGuarded, known, rows.length, NONE);
    }
    int order = orders.size() / FIELDS;
    orders.addElements(orders.size(), new int[] {before, lag, guard, after, firstGuarded[guard]});
    firstGuarded[guard] = order;
    enter(2 * before, 2 * after, order);
    enter(2 * after + 1, 2 * before + 1, order);
  }

  /** The entries that a view may push, from place 1 up to the place that the row starts with. */
  int[] row(int view) {
    return view < rows.length ? rows[view] : EMPTY;
  }

  boolean leave(int view) {
    return view < rows.length && rows[view][0] > 1;
  }

  /** The first order that a view guards, or none. */
  int firstGuardedBy(int view) {
    return view < firstGuarded.length ? firstGuarded[view] : NONE;
  }

  int nextGuarded(int order) {
    return orders.getInt(FIELDS * order + NEXT);
  }

  int before(int order) {
    return orders.getInt(FIELDS * order + BEFORE);
  }

  int after(int order) {
    return orders.getInt(FIELDS * order + AFTER);
  }

  int lag(int order) {
    return orders.getInt(FIELDS * order + LAG);
  }

  int guard(int order) {
    return orders.getInt(FIELDS * order + GUARD);
  }

  private void enter(int source, int target, int order) {
    int[] row = rows[source];
    int end = row[0];
    if (end == row.length) {
      row = Arrays.copyOf(row, 2 * end + ENTRY - 1);
      rows[source] = row;
    }
    row[end] = target;
    row[end + LAG] = lag(order);
    row[end + GUARD] = guard(order);
    row[end + ORDER] = order;
    row[0] = end + ENTRY;
  }
}
