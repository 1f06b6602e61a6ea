package dev.vicinity.filters.somedifferent;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The links of each item, in sorted rows with no repeats or loops. The rows share one array, and
 * one that outgrows its place moves to the end. Any thread may read while none writes.
 */
final class Links {
  private static final int REMOVED = -1;

  // An item's fields: its variable, where its row starts and ends, and where the row's room ends.
  private static final int VARIABLE = 0;
  private static final int FIRST = 1;
  private static final int END = 2;
  private static final int LIMIT = 3;
  private static final int FIELDS = 4;

  private int[] rows;
  private int items;
  private int[] targets;

  /** No row has room from here on. */
  private int top;

  Links(int[] variables, int[] from, int[] to) {
    items = variables.length;
    rows = new int[Math.multiplyExact(FIELDS, items)];
    targets = new int[Math.multiplyExact(2, from.length)];
    for (int link = 0; link < from.length; link++) {
      rows[FIELDS * from[link] + LIMIT]++;
      rows[FIELDS * to[link] + LIMIT]++;
    }
    for (int item = 0; item < variables.length; item++) {
      rows[FIELDS * item + VARIABLE] = variables[item];
      rows[FIELDS * item + FIRST] = top;
      rows[FIELDS * item + END] = top;
      top += rows[FIELDS * item + LIMIT];
      rows[FIELDS * item + LIMIT] = top;
    }
    for (int link = 0; link < from.length; link++) {
      targets[rows[FIELDS * from[link] + END]++] = to[link];
      targets[rows[FIELDS * to[link] + END]++] = from[link];
    }
    for (int item = 0; item < variables.length; item++) {
      tidy(item);
    }
  }

  /** One more than the greatest number of an item. */
  int items() {
    return items;
  }

  boolean has(int item) {
    return item >= 0 && item < items && variable(item) != REMOVED;
  }

  int variable(int item) {
    return rows[FIELDS * item + VARIABLE];
  }

  /** An item's arcs are numbered from this up to {@link #endOfArcs}. */
  int firstArc(int item) {
    return rows[FIELDS * item + FIRST];
  }

  int endOfArcs(int item) {
    return rows[FIELDS * item + END];
  }

  int target(int arc) {
    return targets[arc];
  }

  boolean joins(int item, int other) {
    return find(item, other) >= 0;
  }

  /** Adds an item under a free number, with links to some that are in. */
  void add(int item, int variable, int[] others) {
    items = Math.max(items, item + 1);
    rows = IntArrays.grow(rows, Math.multiplyExact(FIELDS, items));
    rows[FIELDS * item + VARIABLE] = variable;
    makeRoom(item, others.length);
    System.arraycopy(others, 0, targets, firstArc(item), others.length);
    rows[FIELDS * item + END] += others.length;
    tidy(item);
    for (int other : others) {
      insert(other, item);
    }
  }

  /** Takes an item out, with all its links. */
  void remove(int item) {
    for (int arc = firstArc(item); arc < endOfArcs(item); arc++) {
      delete(targets[arc], item);
    }
    rows[FIELDS * item + END] = firstArc(item);
    rows[FIELDS * item + VARIABLE] = REMOVED;
  }

  private void insert(int row, int target) {
    if (!joins(row, target)) {
      makeRoom(row, 1);
      int arc = ~find(row, target);
      System.arraycopy(targets, arc, targets, arc + 1, endOfArcs(row) - arc);
      targets[arc] = target;
      rows[FIELDS * row + END]++;
    }
  }

  private void delete(int row, int target) {
    int arc = find(row, target);
    rows[FIELDS * row + END]--;
    System.arraycopy(targets, arc + 1, targets, arc, endOfArcs(row) - arc);
  }

  /** The arc from one item to another, or else the complement of its place. */
  private int find(int item, int other) {
    return Arrays.binarySearch(targets, firstArc(item), endOfArcs(item), other);
  }

  private void tidy(int item) {
    int first = firstArc(item);
    Arrays.sort(targets, first, endOfArcs(item));
    int kept = first;
    for (int arc = first; arc < endOfArcs(item); arc++) {
      if (targets[arc] != item && (kept == first || targets[kept - 1] != targets[arc])) {
        targets[kept++] = targets[arc];
      }
    }
    rows[FIELDS * item + END] = kept;
  }

  private void makeRoom(int item, int more) {
    if (rows[FIELDS * item + LIMIT] - endOfArcs(item) >= more) {
      return;
    }
    int room = Math.addExact(Math.multiplyExact(2, degree(item)), more);
    if (targets.length - top < room) {
      repack(room);
    }
    move(item, targets, room);
  }

  /** Drops the gaps. It leaves as much free as it cost, so its share of an edit is constant. */
  private void repack(int wanted) {
    long arcs = 0;
    for (int item = 0; item < items; item++) {
      arcs += degree(item);
    }
    int[] old = targets;
    targets = new int[Math.toIntExact(2 * arcs + items + wanted)];
    top = 0;
    for (int item = 0; item < items; item++) {
      move(item, old, degree(item));
    }
  }

  private void move(int item, int[] from, int room) {
    int degree = degree(item);
    System.arraycopy(from, firstArc(item), targets, top, degree);
    rows[FIELDS * item + FIRST] = top;
    rows[FIELDS * item + END] = top + degree;
    top += room;
    rows[FIELDS * item + LIMIT] = top;
  }

  private int degree(int item) {
    return endOfArcs(item) - firstArc(item);
  }
}
