package dev.vicinity.filters.somedifferent;

import java.util.Arrays;

/** The links as posted, in sorted rows with no repeats or loops. Immutable, so workers share it. */
final class Links {
  private final int[] variables;
  private final int[] starts;
  private final int[] targets;

  Links(int[] variables, int[] from, int[] to) {
    this.variables = variables;
    starts = new int[variables.length + 1];
    targets = new int[Math.multiplyExact(2, from.length)];
    for (int link = 0; link < from.length; link++) {
      starts[from[link]]++;
      starts[to[link]]++;
    }
    for (int item = 1; item < starts.length; item++) {
      starts[item] += starts[item - 1];
    }
    for (int link = 0; link < from.length; link++) {
      targets[--starts[from[link]]] = to[link];
      targets[--starts[to[link]]] = from[link];
    }
    int kept = 0;
    for (int item = 0; item < variables.length; item++) {
      int first = starts[item];
      Arrays.sort(targets, first, starts[item + 1]);
      starts[item] = kept;
      for (int arc = first; arc < starts[item + 1]; arc++) {
        if (targets[arc] != item && (kept == starts[item] || targets[kept - 1] != targets[arc])) {
          targets[kept++] = targets[arc];
        }
      }
    }
    starts[variables.length] = kept;
  }

  int items() {
    return variables.length;
  }

  int variable(int item) {
    return variables[item];
  }

  /** An item's arcs are numbered from this up to the next item's. */
  int firstArc(int item) {
    return starts[item];
  }

  int target(int arc) {
    return targets[arc];
  }

  boolean joins(int item, int other) {
    return Arrays.binarySearch(targets, starts[item], starts[item + 1], other) >= 0;
  }
}
