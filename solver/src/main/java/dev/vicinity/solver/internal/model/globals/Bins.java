package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.binpacking.BinPacking;
import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** BINPACKING. */
public final class Bins implements Divisible {
  /** What the limits are. */
  public enum Kind {
    /** One capacity, for bins of any number. */
    UNIFORM,
    /** A capacity for each bin. */
    CAPACITIES,
    /** A variable for each bin, equal to its load. */
    LOADS
  }

  public final Kind kind;
  public final int[] bins;
  public final int[] weights;
  public final int[] limits;
  private final int firstBin;

  /** Takes over the arrays. */
  public Bins(Kind kind, int[] bins, int[] weights, int firstBin, int[] limits) {
    this.kind = kind;
    this.bins = bins;
    this.weights = weights;
    this.firstBin = firstBin;
    this.limits = limits;
  }

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(bins);
    if (kind == Kind.LOADS) {
      scope.addElements(scope.size(), limits);
    }
    return scope;
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int[] items = Constraint.map(bins, ids);
    engine.post(
        switch (kind) {
          case UNIFORM -> BinPacking.withCapacity(items, weights, limits[0]);
          case CAPACITIES -> BinPacking.withCapacities(items, weights, firstBin, limits);
          case LOADS -> BinPacking.withLoads(items, weights, firstBin, Constraint.map(limits, ids));
        });
  }

  @Override
  public boolean holds(int[] values) {
    Int2LongOpenHashMap loads = new Int2LongOpenHashMap();
    for (int item = 0; item < bins.length; item++) {
      long position = (long) values[bins[item]] - firstBin;
      if (kind != Kind.UNIFORM && (position < 0 || position >= limits.length)) {
        return false;
      }
      loads.addTo(values[bins[item]], weights[item]);
    }
    IntStream listed = IntStream.range(0, limits.length);
    return switch (kind) {
      case UNIFORM -> loads.values().longStream().allMatch(load -> load <= limits[0]);
      case CAPACITIES -> listed.allMatch(bin -> loads.get(firstBin + bin) <= limits[bin]);
      case LOADS -> listed.allMatch(bin -> loads.get(firstBin + bin) == values[limits[bin]]);
    };
  }

  @Override
  public IntList labels() {
    return IntList.of(bins);
  }

  /** A load depends on the items in its bin. */
  @Override
  public void freeRelated(int position, int size, Excerpt excerpt) {
    if (position >= bins.length) {
      excerpt.freeHolders(firstBin + position - bins.length, size / 2);
    }
  }

  @Override
  public void freeDependent(Excerpt excerpt) {
    for (int bin : excerpt.palette.toIntArray()) {
      if (kind == Kind.LOADS && exists(bin)) {
        excerpt.free(limit(bin));
      }
    }
  }

  /** Freed items see only the palette's bins, less what stays in those. */
  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    boolean exact = kind == Kind.LOADS;
    long[] staying = excerpt.stayingLoads(this, bins, item -> weights[item]);
    IntArrayList items = new IntArrayList();
    IntArrayList sizes = new IntArrayList();
    for (int position : positions.toIntArray()) {
      if (position >= bins.length) {
        excerpt.keepUnlessOffered(
            limits[position - bins.length], firstBin + position - bins.length);
      } else {
        excerpt.weigh(bins[position], weights[position]);
        excerpt.allowOnly(bins[position], this::exists);
        items.add(excerpt.local(bins[position]));
        sizes.add(weights[position]);
      }
    }
    int[] room = new int[staying.length];
    for (int code = 0; code < room.length; code++) {
      int bin = excerpt.palette.getInt(code);
      if (exact) {
        room[code] = exists(bin) ? excerpt.local(limit(bin)) : excerpt.constant(0);
        items.add(excerpt.constant(code));
        sizes.add((int) staying[code]);
      } else if (exists(bin)) {
        room[code] = (int) (limit(bin) - staying[code]);
      }
    }
    if (!items.isEmpty()) {
      excerpt.add(
          new Bins(
              exact ? kind : Kind.CAPACITIES, items.toIntArray(), sizes.toIntArray(), 0, room));
    }
  }

  private boolean exists(int bin) {
    long place = (long) bin - firstBin;
    return kind == Kind.UNIFORM || (place >= 0 && place < limits.length);
  }

  private int limit(int bin) {
    return limits[kind == Kind.UNIFORM ? 0 : bin - firstBin];
  }
}
