package dev.vicinity.solver.internal.improve.core;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Pair;
import dev.vicinity.solver.internal.portfolio.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;

/** Covers the edges of a graph with cliques, greedily. Disjoint cliques are found whole. */
final class CliqueCover {
  private CliqueCover() {}

  /** Takes the edges as two ends after another. */
  static List<IntList> of(int[] ends, int vertices, Budget budget) {
    Groups incident = new Groups(ends, vertices);
    LongOpenHashSet edges = new LongOpenHashSet(ends.length / 2);
    for (int end = 0; end < ends.length; end += 2) {
      edges.add(edge(ends[end], ends[end + 1]));
    }
    LongOpenHashSet uncovered = edges.clone();
    List<IntList> cliques = new ArrayList<>();
    for (int end = 0; end < ends.length; end += 2) {
      if (uncovered.contains(edge(ends[end], ends[end + 1]))) {
        IntList clique = IntArrayList.of(ends[end], ends[end + 1]);
        for (int k = incident.first[ends[end]]; k < incident.first[ends[end] + 1]; k++) {
          int candidate = ends[incident.members[k] ^ 1];
          if (clique.intStream().allMatch(member -> edges.contains(edge(member, candidate)))) {
            clique.add(candidate);
          }
        }
        clique.forEach(one -> clique.forEach(other -> uncovered.remove(edge(one, other))));
        budget.spend(incident.size(ends[end]) + (long) clique.size() * clique.size() / 2);
        cliques.add(clique);
      }
    }
    return cliques;
  }

  private static long edge(int one, int other) {
    return Pair.of(Math.min(one, other), Math.max(one, other));
  }
}
