package dev.vicinity.solver.internal.model.globals;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Frees the bodies near a point, within their region. Only those that touch it are obstacles. */
final class BoxLedger implements Ledger {
  private final Bodies bodies;
  private final int[] values;
  private final BodyGrid grid;
  private final int dimensions;
  private final double[] meanLength;

  BoxLedger(Bodies bodies, int[] values) {
    this.bodies = bodies;
    this.values = values;
    grid = new BodyGrid(bodies, values);
    dimensions = bodies.dimensions;
    meanLength = new double[dimensions];
    Arrays.setAll(
        meanLength,
        axis ->
            IntStream.range(0, bodies.count())
                .mapToLong(body -> Math.max(1, bodies.length(body, axis)))
                .average()
                .orElse(1));
  }

  @Override
  public void count(int position, int sign) {
    if (sign > 0) {
      grid.place(bodies.bodyAt(position));
    }
  }

  @Override
  public double bulk(int position) {
    return volume(bodies.bodyAt(position));
  }

  /** A body that goes elsewhere may send a smaller one back to the place that it leaves. */
  @Override
  public void gather(int position, Around around, int size, Excerpt excerpt) {
    int anchor = bodies.bodyAt(position);
    SplittableRandom random = excerpt.random;
    Region region =
        region(around == Around.HERE ? origin(anchor) : somewhere(anchor, excerpt), size, random);
    IntSet found = new IntLinkedOpenHashSet();
    excerpt.pay(grid.collect(region.from, region.to, found));
    found.remove(anchor);
    int[] near = found.toIntArray();
    IntArrays.stableSort(near, (a, b) -> Double.compare(distance(a, region), distance(b, region)));
    boolean exchange = around == Around.THERE && random.nextBoolean();
    double noise = random.nextDouble();
    free(anchor, region, around == Around.HERE, noise, excerpt);
    for (int k = 0; k < Math.min(near.length, size - 1); k++) {
      if (exchange && volume(near[k]) < volume(anchor)) {
        exchange = false;
        free(near[k], region(origin(anchor), size, random), false, noise, excerpt);
      } else {
        free(near[k], region, true, noise, excerpt);
      }
    }
  }

  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    IntSet found = new IntLinkedOpenHashSet();
    positions.forEach(position -> found.add(bodies.bodyAt(position)));
    long[] from = new long[dimensions];
    long[] to = new long[dimensions];
    for (int body : found.toIntArray()) {
      for (int axis = 0; axis < dimensions; axis++) {
        long offset = bodies.leastOffset(body, axis, excerpt);
        from[axis] = excerpt.least(bodies.origin(body, axis)) + offset;
        to[axis] =
            excerpt.most(bodies.origin(body, axis)) + offset + bodies.longest(body, axis, excerpt);
      }
      excerpt.pay(grid.collect(from, to, found));
    }
    excerpt.add(bodies.among(found.toIntArray(), excerpt));
  }

  private long[] origin(int body) {
    return IntStream.range(0, dimensions).mapToLong(axis -> grid.low(body, axis)).toArray();
  }

  /** On each axis, where another body is, or any place in range, which finds empty space. */
  private long[] somewhere(int body, Excerpt excerpt) {
    long[] point = origin(excerpt.random.nextInt(bodies.count()));
    for (int axis = 0; axis < dimensions; axis++) {
      if (excerpt.random.nextBoolean()) {
        point[axis] = excerpt.anyValue(bodies.origin(body, axis));
      }
    }
    return point;
  }

  /** A region of random proportions, with room for about so many bodies. */
  private Region region(long[] centre, int size, SplittableRandom random) {
    Region region = new Region(new long[dimensions], new long[dimensions]);
    for (int axis = 0; axis < dimensions; axis++) {
      double across = StrictMath.pow(size, 1.0 / dimensions) * (0.5 + random.nextDouble());
      long half = 1 + (long) (meanLength[axis] * across / 2);
      region.from[axis] = centre[axis] - half;
      region.to[axis] = centre[axis] + half + (long) meanLength[axis];
    }
    return region;
  }

  private void free(int body, Region region, boolean mayStay, double noise, Excerpt excerpt) {
    double priority = volume(body) * (1 + 4 * noise * excerpt.random.nextDouble());
    bodies.freeForm(body, priority, excerpt);
    for (int axis = 0; axis < dimensions; axis++) {
      int variable = bodies.origin(body, axis);
      long from = region.from[axis] - bodies.offset(body, axis);
      long to =
          Math.max(from, region.to[axis] - bodies.offset(body, axis) - bodies.length(body, axis));
      long now = values[variable];
      excerpt.free(
          variable,
          mayStay ? Math.min(from, now) : from,
          mayStay ? Math.max(to, now) : to,
          priority);
    }
  }

  private double distance(int body, Region region) {
    double farthest = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      long apart =
          grid.low(body, axis) + grid.high(body, axis) - region.from[axis] - region.to[axis];
      farthest =
          Math.max(farthest, (double) Math.abs(apart) / (region.to[axis] - region.from[axis]));
    }
    return farthest;
  }

  private double volume(int body) {
    double volume = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      volume *= Math.max(1, bodies.length(body, axis));
    }
    return volume;
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record Region(long[] from, long[] to) {}
}
