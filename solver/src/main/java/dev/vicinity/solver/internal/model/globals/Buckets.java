package dev.vicinity.solver.internal.model.globals;

import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** Numbered items under int keys. A change takes O(log keys). */
public final class Buckets {
  private final Int2ObjectRBTreeMap<IntArrayList> buckets = new Int2ObjectRBTreeMap<>();
  private final int[] keys;
  private final int[] places;

  /** Makes room for the items below a number, and holds none. */
  public Buckets(int items) {
    keys = new int[items];
    places = new int[items];
    Arrays.fill(places, -1);
  }

  /** Puts an item under a key, and out of the bucket that it was in. */
  public void put(int item, int key) {
    if (places[item] >= 0) {
      IntArrayList old = buckets.get(keys[item]);
      int last = old.popInt();
      if (last != item) {
        old.set(places[item], last);
        places[last] = places[item];
      } else if (old.isEmpty()) {
        buckets.remove(keys[item]);
      }
    }
    IntArrayList bucket = buckets.computeIfAbsent(key, unused -> new IntArrayList(2));
    keys[item] = key;
    places[item] = bucket.size();
    bucket.add(item);
  }

  /** The items under a key, to be read before the next change. */
  public IntList get(int key) {
    IntList bucket = buckets.get(key);
    return bucket == null ? IntList.of() : bucket;
  }

  /** The greatest key in use. There must be one. */
  public int lastKey() {
    return buckets.lastIntKey();
  }
}
