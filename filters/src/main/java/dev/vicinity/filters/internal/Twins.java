package dev.vicinity.filters.internal;

import dev.vicinity.engine.Delta;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;
import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntHash;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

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

  /** Compares items by their variables. A key is an item's number plus 1, since 0 means no key. */
  private record Places(int dimensions, IntBinaryOperator place) implements IntHash.Strategy {
    @Override
    public int hashCode(int key) {
      int hash = 0;
      for (int axis = 0; axis < dimensions && key != 0; axis++) {
        hash = HashCommon.mix(hash) + place.applyAsInt(key - 1, axis);
      }
      return hash;
    }

    @Override
    public boolean equals(int key, int other) {
      if (key == 0 || other == 0) {
        return key == other;
      }
      for (int axis = 0; axis < dimensions; axis++) {
        if (place.applyAsInt(key - 1, axis) != place.applyAsInt(other - 1, axis)) {
          return false;
        }
      }
      return true;
    }
  }

  /** From the first item in each place to the last. Only a live engine keeps it. */
  private @Nullable Int2IntOpenCustomHashMap lasts;

  // The items in one place form a chain, in the order they came.
  private int[] earlier;
  private int[] later;
  private int pairs;

  /**
   * Takes the variable that places an item on an axis.
   *
   * @param live whether items may be added and removed afterwards
   */
  public Twins(int items, int dimensions, IntBinaryOperator place, boolean live) {
    lasts = new Int2IntOpenCustomHashMap(items, new Places(dimensions, place));
    lasts.defaultReturnValue(NONE);
    earlier = new int[items];
    later = new int[items];
    for (int item = 0; item < items; item++) {
      add(item);
    }
    if (!live) {
      lasts = null;
      later = new int[0];
    }
  }

  /** Takes in an item, whose variables must stay readable until it is removed. */
  public void add(int item) {
    earlier = IntArrays.grow(earlier, item + 1);
    later = IntArrays.grow(later, item + 1);
    int twin = Objects.requireNonNull(lasts).put(item + 1, item);
    earlier[item] = twin;
    later[item] = NONE;
    if (twin != NONE) {
      later[twin] = item;
      pairs++;
    }
  }

  /** Takes an item out, and pairs those that were before and after it. */
  public void remove(int item) {
    Int2IntOpenCustomHashMap chains = Objects.requireNonNull(lasts);
    int before = earlier[item];
    int after = later[item];
    if (before == NONE) {
      int last = chains.remove(item + 1);
      if (after != NONE) {
        chains.put(after + 1, last);
      }
    } else {
      later[before] = after;
      if (after == NONE) {
        chains.put(item + 1, before);
      }
    }
    if (after != NONE) {
      earlier[after] = before;
    }
    pairs -= before == NONE && after == NONE ? 0 : 1;
  }

  /** Whether an item has a twin before it. */
  public boolean follows(int item) {
    return earlier[item] != NONE;
  }

  /**
   * A filter that first applies a rule to the pairs in its subset, if there are any at all. The
   * given filter must leave no negative note.
   */
  public Filter before(Filter filter, PairRule rule, PairReason why) {
    if (pairs == 0 && lasts == null) {
      return filter;
    }
    return new Filter() {
      private boolean[] members = new boolean[0];

      @Override
      public boolean filter(Subset subset, Domains domains, Delta delta) {
        if (pairs > 0) {
          members = BooleanArrays.grow(members, earlier.length, 0);
          if (!separate(subset, members, rule, domains, delta)) {
            return false;
          }
        }
        return filter.filter(subset, domains, delta);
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
