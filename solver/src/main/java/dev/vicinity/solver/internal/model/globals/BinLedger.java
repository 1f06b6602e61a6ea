package dev.vicinity.solver.internal.model.globals;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;

/** The loads of the bins. Freed items see only the palette's bins, less what stays in those. */
final class BinLedger implements Ledger {
  private final Bins packing;
  private final int[] values;
  private final Int2LongOpenHashMap loads = new Int2LongOpenHashMap();
  private final Buckets contents;

  BinLedger(Bins packing, int[] values) {
    this.packing = packing;
    this.values = values;
    contents = new Buckets(packing.bins.length);
    for (int item = 0; item < packing.bins.length; item++) {
      count(item, 1);
    }
  }

  @Override
  public void count(int position, int sign) {
    if (isItem(position)) {
      loads.addTo(binOf(position), (long) sign * packing.weights[position]);
      contents.put(position, binOf(position));
    }
  }

  @Override
  public double bulk(int position) {
    return isItem(position) ? packing.weights[position] : 1;
  }

  /** A load depends on the items in its bin. */
  @Override
  public void gather(int position, Around around, int size, Excerpt excerpt) {
    int bin =
        isItem(position) ? binOf(position) : packing.firstBin + position - packing.bins.length;
    IntList items = contents.get(bin);
    for (int k = 0; k < Math.min(items.size(), 1 + size / 2); k++) {
      excerpt.free(packing.bins[items.getInt(excerpt.random.nextInt(items.size()))]);
    }
  }

  @Override
  public void accompany(Excerpt excerpt) {
    for (int bin : excerpt.palette().toIntArray()) {
      if (packing.kind == Bins.Kind.LOADS && exists(bin)) {
        excerpt.free(limit(bin));
      }
    }
  }

  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    int[] items = positions.intStream().filter(this::isItem).toArray();
    if (items.length > 0 && !excerpt.isLabel(packing.bins[items[0]])) {
      excerpt.addWhole(packing);
      return;
    }
    IntList palette = excerpt.palette();
    for (int position : positions.toIntArray()) {
      int bin = packing.firstBin + position - packing.bins.length;
      if (!isItem(position) && (items.length == 0 || !palette.contains(bin))) {
        excerpt.keep(limit(bin));
      }
    }
    if (items.length > 0) {
      repack(items, excerpt);
    }
  }

  private void repack(int[] items, Excerpt excerpt) {
    IntList palette = excerpt.palette();
    long[] staying = palette.intStream().mapToLong(loads::get).toArray();
    IntArrayList bins = new IntArrayList();
    IntArrayList weights = new IntArrayList();
    for (int item : items) {
      staying[excerpt.code(packing.bins[item], binOf(item))] -= packing.weights[item];
      bins.add(excerpt.local(packing.bins[item]));
      weights.add(packing.weights[item]);
    }
    boolean exact = packing.kind == Bins.Kind.LOADS;
    int[] limits = new int[staying.length];
    for (int code = 0; code < limits.length; code++) {
      int bin = palette.getInt(code);
      if (!exists(bin)) {
        Arrays.stream(items).forEach(item -> excerpt.exclude(packing.bins[item], bin));
        limits[code] = exact ? excerpt.constant(0) : 0;
      } else if (exact) {
        limits[code] = excerpt.local(limit(bin));
        bins.add(excerpt.constant(code));
        weights.add((int) staying[code]);
      } else {
        limits[code] = (int) (limit(bin) - staying[code]);
      }
    }
    Bins.Kind kind = exact ? Bins.Kind.LOADS : Bins.Kind.CAPACITIES;
    excerpt.add(new Bins(kind, bins.toIntArray(), weights.toIntArray(), 0, limits));
  }

  private boolean isItem(int position) {
    return position < packing.bins.length;
  }

  private int binOf(int item) {
    return values[packing.bins[item]];
  }

  private boolean exists(int bin) {
    long place = (long) bin - packing.firstBin;
    return packing.kind == Bins.Kind.UNIFORM || (place >= 0 && place < packing.limits.length);
  }

  private int limit(int bin) {
    return packing.limits[packing.kind == Bins.Kind.UNIFORM ? 0 : bin - packing.firstBin];
  }
}
