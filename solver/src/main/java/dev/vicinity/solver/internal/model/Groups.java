package dev.vicinity.solver.internal.model;

import java.util.function.IntConsumer;

/** The positions of an array, grouped by the value that each holds and ascending in a group. */
public final class Groups {
  /** Group g is {@code members[first[g]]} up to, but without, {@code members[first[g + 1]]}. */
  public final int[] first;

  public final int[] members;

  /** Groups by counting sort. Each key is below {@code groups}. */
  public Groups(int[] keys, int groups) {
    first = new int[groups + 1];
    members = new int[keys.length];
    for (int key : keys) {
      first[key]++;
    }
    for (int group = 0; group < groups; group++) {
      first[group + 1] += first[group];
    }
    for (int position = keys.length - 1; position >= 0; position--) {
      members[--first[keys[position]]] = position;
    }
  }

  /** Visits the members of a group. */
  public void forEach(int group, IntConsumer action) {
    for (int k = first[group]; k < first[group + 1]; k++) {
      action.accept(members[k]);
    }
  }

  /** The number of members of a group. */
  public int size(int group) {
    return first[group + 1] - first[group];
  }
}
