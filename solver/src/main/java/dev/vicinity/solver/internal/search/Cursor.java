package dev.vicinity.solver.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A place in a list, past all that the present branch has settled. It goes back with the search.
 */
final class Cursor {
  /** For each depth at which it moved, that depth and the place that it left. */
  private final IntArrayList moves = new IntArrayList();

  private int place;

  int place() {
    return place;
  }

  void moveTo(int next, int depth) {
    if (next != place && (moves.isEmpty() || moves.getInt(moves.size() - 2) < depth)) {
      moves.add(depth);
      moves.add(place);
    }
    place = next;
  }

  void restore(int depth) {
    while (!moves.isEmpty() && moves.getInt(moves.size() - 2) > depth) {
      place = moves.popInt();
      moves.popInt();
    }
  }

  void reset() {
    moves.clear();
    place = 0;
  }
}
