package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.solver.internal.model.Constraint;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * What DIFFN and GEOST share: bodies that must not overlap, each with an origin and a form. A
 * neighbourhood frees the bodies near a point, and only those that they can touch are obstacles.
 * Finding them takes a pass over the bodies.
 */
public abstract class Bodies implements Divisible {
  /** So many random bodies stand for the mean length. */
  private static final int SAMPLES = 8;

  public final int dimensions;

  /** The variables of the origins, body after body. */
  public final int[] origins;

  /** The variables that give the bodies their forms: equally many for each, body after body. */
  final int[] forms;

  private final int count;

  /** A box in space, from its low corner up to its high one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Region(long[] from, long[] to) {}

  Bodies(int dimensions, int[] origins, int[] forms) {
    this.dimensions = dimensions;
    this.origins = origins;
    this.forms = forms;
    count = origins.length / dimensions;
  }

  /** Where a hull around every form that an excerpt lets a body take begins, from its origin. */
  abstract long hullFrom(int body, int axis, Excerpt excerpt);

  /** Where that hull ends. */
  abstract long hullTo(int body, int axis, Excerpt excerpt);

  /** The greatest value worth trying for a variable of a form. */
  abstract int greatestForm(int present);

  /** The constraint on some bodies alone, over an excerpt's variables. */
  abstract Constraint among(int[] bodies, Excerpt excerpt);

  @Override
  public IntList scope() {
    IntList scope = new IntArrayList(origins);
    scope.addElements(scope.size(), forms);
    return scope;
  }

  @Override
  public List<IntList> bodies() {
    return IntStream.range(0, count).mapToObj(this::variablesOf).toList();
  }

  /**
   * Frees a body and those around it, or those at some other place. A body that goes elsewhere may
   * send a smaller one back to the place that it leaves.
   */
  @Override
  public void freeRelated(int position, int size, Excerpt excerpt) {
    int anchor = bodyAt(position);
    SplittableRandom random = excerpt.random;
    boolean far = random.nextBoolean();
    Region home = around(hull(anchor, excerpt).from, size, excerpt);
    Region region = far ? around(somewhere(anchor, excerpt), size, excerpt) : home;
    excerpt.payForReading(2L * origins.length);
    int[] near =
        IntStream.range(0, count)
            .filter(body -> body != anchor && overlap(hull(body, excerpt), region))
            .toArray();
    IntArrays.stableSort(
        near, IntComparator.comparingDouble(body -> distance(hull(body, excerpt), region)));
    boolean exchange = far && random.nextBoolean();
    double noise = random.nextDouble();
    double anchorVolume = volume(hull(anchor, excerpt));
    free(anchor, region, !far, noise, excerpt);
    for (int k = 0; k < Math.min(near.length, size - 1); k++) {
      boolean leaves = exchange && volume(hull(near[k], excerpt)) < anchorVolume;
      exchange &= !leaves;
      free(near[k], leaves ? home : region, !leaves, noise, excerpt);
    }
  }

  @Override
  public void restrict(IntList positions, Excerpt excerpt) {
    IntSet found = new IntLinkedOpenHashSet();
    positions.forEach(position -> found.add(bodyAt(position)));
    List<Region> reach = found.intStream().mapToObj(body -> hull(body, excerpt)).toList();
    excerpt.payForReading((4L + reach.size()) * count);
    for (int body = 0; body < count; body++) {
      Region own = hull(body, excerpt);
      for (Region region : reach) {
        if (overlap(own, region)) {
          found.add(body);
        }
      }
    }
    excerpt.add(among(found.toIntArray(), excerpt));
  }

  /** The excerpt's variables for some bodies' rows of a table by body and axis. */
  final int[] rows(int[] table, int[] bodies, Excerpt excerpt) {
    int[] rows = new int[bodies.length * dimensions];
    Arrays.setAll(
        rows, k -> excerpt.local(table[bodies[k / dimensions] * dimensions + k % dimensions]));
    return rows;
  }

  private int bodyAt(int position) {
    return position < origins.length
        ? position / dimensions
        : (position - origins.length) / (forms.length / count);
  }

  private IntList variablesOf(int body) {
    int each = forms.length / count;
    IntList variables = new IntArrayList(forms, body * each, each);
    variables.addElements(each, origins, body * dimensions, dimensions);
    return variables;
  }

  /** All the space that an excerpt lets a body take. */
  private Region hull(int body, Excerpt excerpt) {
    Region hull = new Region(new long[dimensions], new long[dimensions]);
    for (int axis = 0; axis < dimensions; axis++) {
      int origin = origins[body * dimensions + axis];
      hull.from[axis] = excerpt.least(origin) + hullFrom(body, axis, excerpt);
      hull.to[axis] = excerpt.most(origin) + hullTo(body, axis, excerpt);
    }
    return hull;
  }

  /** On each axis, where another body is, or any place in range, which finds empty space. */
  private long[] somewhere(int body, Excerpt excerpt) {
    long[] point = hull(excerpt.random.nextInt(count), excerpt).from;
    for (int axis = 0; axis < dimensions; axis++) {
      if (excerpt.random.nextBoolean()) {
        point[axis] = excerpt.anyValue(origins[body * dimensions + axis]);
      }
    }
    return point;
  }

  /** A region of random proportions, with room for about so many bodies. */
  private Region around(long[] centre, int size, Excerpt excerpt) {
    Region region = new Region(new long[dimensions], new long[dimensions]);
    for (int axis = 0; axis < dimensions; axis++) {
      double mean = 0;
      for (int body : excerpt.random.ints(SAMPLES, 0, count).toArray()) {
        mean +=
            (double) Math.max(1, hullTo(body, axis, excerpt) - hullFrom(body, axis, excerpt))
                / SAMPLES;
      }
      double across = StrictMath.pow(size, 1.0 / dimensions) * (0.5 + excerpt.random.nextDouble());
      long half = 1 + (long) (mean * across / 2);
      region.from[axis] = centre[axis] - half;
      region.to[axis] = centre[axis] + half + (long) mean;
    }
    return region;
  }

  /** Lets a body move within a region, and take another form. */
  private void free(int body, Region region, boolean mayStay, double noise, Excerpt excerpt) {
    double volume = volume(hull(body, excerpt));
    double priority = volume * (1 + 4 * noise * excerpt.random.nextDouble());
    long[] from = new long[dimensions];
    long[] to = new long[dimensions];
    Arrays.setAll(from, axis -> region.from[axis] - hullFrom(body, axis, excerpt));
    Arrays.setAll(to, axis -> Math.max(from[axis], region.to[axis] - hullTo(body, axis, excerpt)));
    IntList variables = variablesOf(body);
    for (int k = 0; k < variables.size(); k++) {
      int variable = variables.getInt(k);
      int now = excerpt.values[variable];
      int axis = k - (variables.size() - dimensions);
      if (axis < 0) {
        excerpt.free(variable, 0, greatestForm(now), priority);
      } else if (mayStay) {
        excerpt.free(variable, Math.min(from[axis], now), Math.max(to[axis], now), priority);
      } else {
        excerpt.free(variable, from[axis], to[axis], priority);
      }
      excerpt.weigh(variable, volume);
    }
  }

  private boolean overlap(Region one, Region other) {
    for (int axis = 0; axis < dimensions; axis++) {
      if (one.from[axis] >= other.to[axis] || one.to[axis] <= other.from[axis]) {
        return false;
      }
    }
    return true;
  }

  /** How far a hull's centre is from a region's, as a part of the region's length. */
  private double distance(Region hull, Region region) {
    double farthest = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      double apart = hull.from[axis] + hull.to[axis] - region.from[axis] - region.to[axis];
      farthest = Math.max(farthest, Math.abs(apart) / (region.to[axis] - region.from[axis]));
    }
    return farthest;
  }

  private double volume(Region hull) {
    double volume = 1;
    for (int axis = 0; axis < dimensions; axis++) {
      volume *= Math.max(1, hull.to[axis] - hull.from[axis]);
    }
    return volume;
  }
}
