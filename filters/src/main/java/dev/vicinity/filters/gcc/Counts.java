package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.ValueRanks;
import java.util.Arrays;

/**
 * Variable counts, on the whole scope. A count lies between the number of variables that are fixed
 * to its value and the number that can take it. The counts of a block, a stretch of values that no
 * domain reaches out of, share that block's variables. Both flows then run on the bounds found.
 *
 * <p>Linear in the listed values and the runs of the domains, besides the flows. On an empty scope
 * every count is 0.
 */
final class Counts implements Filter {
  private final Cover cover;
  private final Quotas floors = new Quotas();
  private final Quotas ceilings = new Quotas();
  private final LowerBounds lower;
  private final UpperBounds upper;
  private final int[] least;
  private final int[] most;
  private final int[] takerSteps;

  // By the rank of a variable's first listed value: how many there are, how many of them have only
  // listed values, and the rank after the last that any of them reaches.
  private final int[] starting;
  private final int[] confined;
  private final int[] reach;

  Counts(Cover cover) {
    this.cover = cover;
    lower = new LowerBounds(cover, floors);
    upper = new UpperBounds(cover, ceilings);
    int size = cover.values.size();
    least = new int[size];
    most = new int[size];
    takerSteps = new int[size + 1];
    starting = new int[size];
    confined = new int[size];
    reach = new int[size];
  }

  @Override
  public boolean filter(Subset subset, Domains domains, Delta delta) {
    tally(subset, domains);
    for (int i = 0; i < cover.counts.length; i++) {
      int rank = cover.countRanks[i];
      least[rank] = Math.max(least[rank], domains.min(cover.counts[i]));
      most[rank] = Math.min(most[rank], domains.max(cover.counts[i]));
    }
    int from = 0;
    int end = 0;
    for (int rank = 0; rank < least.length; rank++) {
      end = Math.max(end, reach[rank]);
      if (end <= rank + 1) {
        if (!share(from, rank + 1)) {
          return false;
        }
        from = rank + 1;
      }
    }
    for (int i = 0; i < cover.counts.length; i++) {
      if (!delta.removeBelow(cover.counts[i], least[cover.countRanks[i]])
          || !delta.removeAbove(cover.counts[i], most[cover.countRanks[i]])) {
        return false;
      }
    }
    cover.split(least, most, floors, ceilings);
    return upper.filter(subset, domains, delta) && lower.filter(subset, domains, delta);
  }

  /** Bounds on counts that each flow allows alone can all be met, so one of the flows refutes. */
  @Override
  public boolean explain(Reason reason) {
    System.arraycopy(cover.least, 0, least, 0, least.length);
    System.arraycopy(cover.most, 0, most, 0, most.length);
    for (int i = 0; i < cover.counts.length; i++) {
      int rank = cover.countRanks[i];
      least[rank] = (int) Math.max(least[rank], Contrary.min(reason, cover.counts[i]));
      most[rank] = (int) Math.min(most[rank], Contrary.max(reason, cover.counts[i]));
      if (least[rank] > most[rank]) {
        cover.stateLeast(reason, cover.values.value(rank), most[rank] + 1);
        cover.stateMost(reason, cover.values.value(rank), most[rank]);
        return true;
      }
    }
    cover.split(least, most, floors, ceilings);
    return upper.explain(reason) || lower.explain(reason);
  }

  private void tally(Subset subset, Domains domains) {
    Arrays.fill(least, 0);
    Arrays.fill(takerSteps, 0);
    Arrays.fill(starting, 0);
    Arrays.fill(confined, 0);
    Arrays.fill(reach, 0);
    for (int i = 0; i < subset.size(); i++) {
      tally(subset.variable(i), domains);
    }
    int takers = 0;
    for (int rank = 0; rank < least.length; rank++) {
      takers += takerSteps[rank];
      least[rank] = Math.max(least[rank], cover.least[rank]);
      most[rank] = Math.min(takers, cover.most[rank]);
    }
  }

  private void tally(int variable, Domains domains) {
    ValueRanks values = cover.values;
    int first = -1;
    boolean allListed = true;
    for (long low = domains.min(variable); low != Long.MAX_VALUE; ) {
      int high = domains.runEnd(variable, low);
      int from = values.below(low);
      int to = values.below(high + 1L);
      allListed &= to - from > high - low;
      if (from < to) {
        first = first < 0 ? from : first;
        reach[first] = Math.max(reach[first], to);
        takerSteps[from]++;
        takerSteps[to]--;
      }
      low = domains.next(variable, high);
    }
    if (first >= 0) {
      starting[first]++;
      confined[first] += allListed ? 1 : 0;
      least[first] += domains.isFixed(variable) ? 1 : 0;
    }
  }

  /** The counts of a block total at least its confined variables, and at most all of them. */
  private boolean share(int from, int to) {
    long unclaimed = 0;
    long surplus = 0;
    for (int rank = from; rank < to; rank++) {
      unclaimed += starting[rank] - least[rank];
      surplus += most[rank] - confined[rank];
    }
    for (int rank = from; rank < to; rank++) {
      long low = Math.max(least[rank], most[rank] - surplus);
      long high = Math.min(most[rank], least[rank] + unclaimed);
      if (low > high) {
        return false;
      }
      least[rank] = (int) low;
      most[rank] = (int) high;
    }
    return true;
  }
}
