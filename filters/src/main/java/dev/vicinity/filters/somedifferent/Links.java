package dev.vicinity.filters.somedifferent;

import dev.vicinity.filters.internal.IntRows;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The links of each item, in sorted rows with no repeats or loops. The rows share one array, and
 * one that outgrows its place moves to the end. Any thread may read while none writes.
 */
final class Links {
  private static final int REMOVED = -1;

  private final IntRows variables;

  /** For each item, where its row starts and where it ends. */
  private int[] rows;

  /** Where each row's room ends. */
  private int[] limits;

  private int[] targets;

  /** No row has room from here on. */
  private int top;

  Links(int[] variables, int[] from, int[] to) {
    this.variables = new IntRows(1, variables.clone());
    rows = new int[2 * variables.length];
    limits = new int[variables.length];
    targets = new int[Math.multiplyExact(2, from.length)];
    for (int link = 0; link < from.length; link++) {
      limits[from[link]]++;
      limits[to[link]]++;
    }
    for (int item = 0; item < variables.length; item++) {
      rows[2 * item] = top;
      rows[2 * item + 1] = top;
      top += limits[item];
      limits[item] = top;
    }
    for (int link = 0; link < from.length; link++) {
      targets[rows[2 * from[link] + 1]++] = to[link];
      targets[rows[2 * to[link] + 1]++] = from[link];
    }
    for (int item = 0; item < variables.length; item++) {
      tidy(item);
    }
  }

  /** One more than the greatest number of an item. */
  int items() {
    return variables.size();
  }

  boolean has(int item) {
    return item >= 0 && item < items() && variable(item) != REMOVED;
  }

  int variable(int item) {
    return variables.get(item);
  }

  /** An item's arcs are numbered from this up to {@link #endOfArcs}. */
  int firstArc(int item) {
    return rows[2 * item];
  }

  int endOfArcs(int item) {
    return rows[2 * item + 1];
  }

  int target(int arc) {
    return targets[arc];
  }

  boolean joins(int item, int other) {
    return find(item, other) >= 0;
  }

  /** Adds an item under a free number, with links to some that are in. */
  void add(int item, int variable, int[] others) {
    variables.put(item, variable);
    rows = IntArrays.grow(rows, 2 * items());
    limits = IntArrays.grow(limits, items());
    makeRoom(item, others.length);
    System.arraycopy(others, 0, targets, firstArc(item), others.length);
    rows[2 * item + 1] += others.length;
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
    rows[2 * item + 1] = firstArc(item);
    variables.put(item, REMOVED);
  }

  private void insert(int row, int target) {
    if (!joins(row, target)) {
      makeRoom(row, 1);
      int arc = ~find(row, target);
      System.arraycopy(targets, arc, targets, arc + 1, endOfArcs(row) - arc);
      targets[arc] = target;
      rows[2 * row + 1]++;
    }
  }

  private void delete(int row, int target) {
    int arc = find(row, target);
    rows[2 * row + 1]--;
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
    rows[2 * item + 1] = kept;
  }

  private void makeRoom(int item, int more) {
    if (limits[item] - endOfArcs(item) >= more) {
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
    for (int item = 0; item < items(); item++) {
      arcs += degree(item);
    }
    int[] old = targets;
    targets = new int[Math.toIntExact(2 * arcs + items() + wanted)];
    top = 0;
    for (int item = 0; item < items(); item++) {
      move(item, old, degree(item));
    }
  }

  private void move(int item, int[] from, int room) {
    int degree = degree(item);
    System.arraycopy(from, firstArc(item), targets, top, degree);
    rows[2 * item] = top;
    rows[2 * item + 1] = top + degree;
    top += room;
    limits[item] = top;
  }

  private int degree(int item) {
    return endOfArcs(item) - firstArc(item);
  }
}
