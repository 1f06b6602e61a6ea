package dev.vicinity.filters.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.function.IntBinaryOperator;

/**
 * Pairs each item with the last before it that is placed by the same variables. Sweeps read
 * domains, not identities, so they would show that twins collide only by trying every place.
 */
public final class Twins {
  private static final int NONE = -1;

  /** What follows for two items from their being in one place. */
  public interface PairRule {
    /** Returns false if they must collide. */
    boolean apply(int item, int twin, Domains domains, Delta delta);
  }

  /** Says why a {@link PairRule} did what it did. */
  public interface PairReason {
    void state(int item, int twin, Reason reason);
  }

  private final int[] earlier;
  private final boolean any;

  /** Takes the variable that places an item on an axis. */
  public Twins(int items, int dimensions, IntBinaryOperator place) {
    Object2IntOpenHashMap<IntList> latest = new Object2IntOpenHashMap<>(items);
    latest.defaultReturnValue(NONE);
    earlier = new int[items];
    for (int item = 0; item < items; item++) {
      IntList variables = new IntArrayList(dimensions);
      for (int axis = 0; axis < dimensions; axis++) {
        variables.add(place.applyAsInt(item, axis));
      }
      earlier[item] = latest.put(variables, item);
    }
    any = latest.size() < items;
  }

  /**
   * A filter that first applies a rule to the pairs in its subset, if there are any at all. The
   * given filter must leave no negative note.
   */
  public Filter before(Filter filter, PairRule rule, PairReason why) {
    if (!any) {
      return filter;
    }
    boolean[] members = new boolean[earlier.length];
    return new Filter() {
      @Override
      public boolean filter(Subset subset, Domains domains, Delta delta) {
        return separate(subset, members, rule, domains, delta)
            && filter.filter(subset, domains, delta);
      }

      @Override
      public boolean explain(Reason reason) {
        if (reason.note() >= 0) {
          return filter.explain(reason);
        }
        why.state(~reason.note(), earlier[~reason.note()], reason);
        return true;
      }
    };
  }

  private boolean separate(
      Subset subset, boolean[] members, PairRule rule, Domains domains, Delta delta) {
    for (int i = 0; i < subset.size(); i++) {
      members[subset.item(i)] = true;
    }
    boolean consistent = true;
    for (int i = 0; i < subset.size() && consistent; i++) {
      int twin = earlier[subset.item(i)];
      delta.note(~subset.item(i));
      consistent =
          twin == NONE || !members[twin] || rule.apply(subset.item(i), twin, domains, delta);
    }
    for (int i = 0; i < subset.size(); i++) {
      members[subset.item(i)] = false;
    }
    if (consistent) {
      delta.note(0);
    }
    return consistent;
  }
}
