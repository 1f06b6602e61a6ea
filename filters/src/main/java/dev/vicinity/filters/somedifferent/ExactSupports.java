package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.filters.somedifferent.ListColouring.Verdict;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * GAC on a small part, by searching its {@link Core} for a support of each doubtful value. It is
 * exponential, as the problem is NP-hard: Richter, Freund and Naveh, "Generalizing AllDifferent:
 * The SomeDifferent Constraint".
 *
 * <p>A solution supports every value of a vertex that none of its neighbours takes. So after the
 * first, a vertex has at most one doubtful value for each neighbour, however wide its domain.
 */
final class ExactSupports {
  /** Parts up to this size are searched with no cap on the steps. */
  private static final int ALWAYS_EXACT = 8;

  private static final int STEPS = 4096;

  private final LiveGraph graph;
  private final Core core;
  private final ListColouring colouring = new ListColouring();

  // By position in the part. Sets of positions are bit masks.
  private final int[] coreNeighbours = new int[ListColouring.MOST];
  private final int[] firstSolution = new int[ListColouring.MOST];

  /** The neighbours whose value in the first solution has no support yet for this vertex. */
  private final int[] doubts = new int[ListColouring.MOST];

  ExactSupports(LiveGraph graph, Core core) {
    this.graph = graph;
    this.core = core;
  }

  /** What it removes before it gives up is still sound. */
  Verdict prune(IntArrayList part, Domains domains, Delta delta) {
    if (part.size() > ListColouring.MOST) {
      return Verdict.TOO_HARD;
    }
    load(part, domains);
    Verdict first = colouring.solve();
    if (first != Verdict.SOLVED) {
      return first;
    }
    for (int i = 0; i < part.size(); i++) {
      firstSolution[i] = colouring.value(i);
      doubts[i] = coreNeighbours[i];
    }
    for (int i = 0; i < part.size(); i++) {
      int variable = graph.variable(part.getInt(i));
      while (doubts[i] != 0) {
        int value = firstSolution[Integer.numberOfTrailingZeros(doubts[i])];
        doubts[i] &= ~holders(doubts[i], value);
        if (domains.contains(variable, value)) {
          switch (colouring.solveWith(i, coreNeighbours[i], value)) {
            case SOLVED -> shareSupport(i + 1, part.size());
            case IMPOSSIBLE -> delta.remove(variable, value);
            case TOO_HARD -> {
              return Verdict.TOO_HARD;
            }
          }
        }
      }
    }
    return Verdict.SOLVED;
  }

  private void load(IntArrayList part, Domains domains) {
    colouring.clear(part.size() <= ALWAYS_EXACT ? Long.MAX_VALUE : STEPS);
    for (int i = 0; i < part.size(); i++) {
      int vertex = part.getInt(i);
      coreNeighbours[i] = 0;
      for (int number = 0; number < graph.degree(vertex); number++) {
        int other = graph.neighbour(vertex, number);
        if (core.holds(other)) {
          coreNeighbours[i] |= 1 << part.indexOf(other);
        }
      }
      if (core.holds(vertex)) {
        colouring.add(i, coreNeighbours[i], graph.variable(vertex), domains);
      }
    }
  }

  /** Lifts the doubts that the latest solution answers, from one position up to another. */
  private void shareSupport(int from, int to) {
    for (int i = from; i < to; i++) {
      int remaining = 0;
      for (int rest = coreNeighbours[i]; rest != 0; rest &= rest - 1) {
        remaining |= holders(doubts[i], colouring.value(Integer.numberOfTrailingZeros(rest)));
      }
      doubts[i] = remaining;
    }
  }

  /** Those of some positions that take a value in the first solution. */
  private int holders(int among, int value) {
    int found = 0;
    for (int rest = among; rest != 0; rest &= rest - 1) {
      if (firstSolution[Integer.numberOfTrailingZeros(rest)] == value) {
        found |= Integer.lowestOneBit(rest);
      }
    }
    return found;
  }
}
