package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Domains;
import java.util.Arrays;

/**
 * Backtracking search for different values on a tiny graph, smallest domain first and with forward
 * checking. A set of vertices is a bit mask, and so is a set of one vertex's values.
 */
final class ListColouring {
  /** The most vertices, and the most values of one. */
  static final int MOST = 16;

  /** How a search ended. */
  enum Verdict {
    SOLVED,
    IMPOSSIBLE,
    TOO_HARD
  }

  private final int[] neighbours = new int[MOST];
  private final int[][] values = new int[MOST][MOST];
  private final int[] sizes = new int[MOST];
  private final int[] chosen = new int[MOST];

  /** The values left to each vertex, at each depth. */
  private final int[][] left = new int[MOST + 1][MOST];

  private int vertices;
  private long steps;

  /** Empties the graph, and sets the steps that all searches on the next one may take together. */
  void clear(long allowance) {
    vertices = 0;
    steps = allowance;
  }

  void add(int vertex, int adjacent, int variable, Domains domains) {
    vertices |= 1 << vertex;
    neighbours[vertex] = adjacent;
    int size = 0;
    for (long v = domains.min(variable); v != Long.MAX_VALUE; v = domains.next(variable, v)) {
      values[vertex][size++] = (int) v;
    }
    sizes[vertex] = size;
  }

  /** The value of a vertex in the solution just found. */
  int value(int vertex) {
    return chosen[vertex];
  }

  Verdict solve() {
    restoreValues();
    return search(vertices, 0);
  }

  /** Solves with a value given to one vertex, which need not have been added. */
  Verdict solveWith(int vertex, int adjacent, int value) {
    restoreValues();
    chosen[vertex] = value;
    int open = vertices & ~(1 << vertex);
    return forbid(adjacent & open, value, left[0]) ? search(open, 0) : Verdict.IMPOSSIBLE;
  }

  private void restoreValues() {
    for (int vertex = 0; vertex < MOST; vertex++) {
      left[0][vertex] = (1 << sizes[vertex]) - 1;
    }
  }

  private Verdict search(int open, int depth) {
    if (open == 0) {
      return Verdict.SOLVED;
    }
    int vertex = mostConstrained(open, left[depth]);
    int rest = open & ~(1 << vertex);
    for (int untried = left[depth][vertex]; untried != 0; untried &= untried - 1) {
      if (--steps < 0) {
        return Verdict.TOO_HARD;
      }
      chosen[vertex] = values[vertex][Integer.numberOfTrailingZeros(untried)];
      System.arraycopy(left[depth], 0, left[depth + 1], 0, MOST);
      if (forbid(neighbours[vertex] & rest, chosen[vertex], left[depth + 1])) {
        Verdict verdict = search(rest, depth + 1);
        if (verdict != Verdict.IMPOSSIBLE) {
          return verdict;
        }
      }
    }
    return Verdict.IMPOSSIBLE;
  }

  private int mostConstrained(int open, int[] masks) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int rest = open; rest != 0; rest &= rest - 1) {
      int vertex = Integer.numberOfTrailingZeros(rest);
      int score =
          MOST * Integer.bitCount(masks[vertex]) - Integer.bitCount(neighbours[vertex] & open);
      if (score < least) {
        least = score;
        best = vertex;
      }
    }
    return best;
  }

  /** Returns false if a vertex loses its last value. */
  private boolean forbid(int among, int value, int[] masks) {
    for (int rest = among; rest != 0; rest &= rest - 1) {
      int vertex = Integer.numberOfTrailingZeros(rest);
      int slot = Arrays.binarySearch(values[vertex], 0, sizes[vertex], value);
      if (slot >= 0) {
        masks[vertex] &= ~(1 << slot);
        if (masks[vertex] == 0) {
          return false;
        }
      }
    }
    return true;
  }
}
