package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Groups;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The neighbours in a SOMEDIFFERENT. One that stays takes its value from a freed variable. */
final class LinkLedger implements Ledger {
  private final int[] values;

  /** Both ends of every link: link k has its ends at k and at k + links. */
  private final int[] ends;

  private final Groups endsAt;

  LinkLedger(Disequalities graph, int[] values) {
    this.values = values;
    ends = IntStream.concat(Arrays.stream(graph.from), Arrays.stream(graph.to)).toArray();
    int[] scope = graph.scope().toIntArray();
    endsAt = new Groups(Constraint.map(ends, end -> Arrays.binarySearch(scope, end)), scope.length);
  }

  /** Takes the neighbours on one value of the palette after another, so that each is cleared. */
  @Override
  public void link(int position, int size, Excerpt excerpt) {
    excerpt.pay(1 + endsAt.size(position) / 4);
    Int2ObjectOpenHashMap<IntArrayList> byValue = new Int2ObjectOpenHashMap<>();
    for (int k = endsAt.first[position]; k < endsAt.first[position + 1]; k++) {
      int other = opposite(endsAt.members[k]);
      if (!excerpt.isFree(other)) {
        byValue.computeIfAbsent(values[other], unused -> new IntArrayList(2)).add(other);
      }
    }
    int[] palette = excerpt.palette().toIntArray();
    int first = excerpt.random.nextInt(palette.length);
    for (int k = 0; k < palette.length; k++) {
      IntList blockers = byValue.get(palette[(first + k) % palette.length]);
      // A value that many neighbours hold is seldom worth clearing.
      if (blockers != null
          && excerpt.freed.size() < size
          && excerpt.random.nextInt(blockers.size()) == 0
          && blockers.size() <= size) {
        blockers.forEach(excerpt::free);
      }
    }
  }

  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int position : positions.toIntArray()) {
      excerpt.pay(1 + endsAt.size(position) / 4);
      for (int k = endsAt.first[position]; k < endsAt.first[position + 1]; k++) {
        int own = ends[endsAt.members[k]];
        int other = opposite(endsAt.members[k]);
        if (!excerpt.isFree(other)) {
          excerpt.exclude(own, values[other]);
        } else if (own < other) {
          from.add(excerpt.local(own));
          to.add(excerpt.local(other));
        }
      }
    }
    if (!from.isEmpty()) {
      excerpt.add(new Disequalities(from.toIntArray(), to.toIntArray()));
    }
  }

  private int opposite(int end) {
    int links = ends.length / 2;
    return ends[end < links ? end + links : end - links];
  }
}
