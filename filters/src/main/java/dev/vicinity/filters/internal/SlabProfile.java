package dev.vicinity.filters.internal;

import dev.vicinity.engine.Trail;

/** A profile with a tree of steps for each slab of time, whatever the lengths of the tasks. */
public final class SlabProfile extends Load {
  private static final int MOST_SLABS = 1024;
  private static final int TASKS_PER_SLAB = 4;

  /** A slab is as wide as so many tasks of mean length, so that few of them cross a border. */
  private static final int LENGTHS_PER_SLAB = 8;

  private final Profile[] slabs;
  private final int bits;

  // By slab: what was added to all of it at once, and its greatest height.
  private final long[] offsets;
  private final long[] peaks;

  /** A profile that is raised only between two times. */
  public SlabProfile(long from, long to, int tasks, long meanLength, Trail trail) {
    super(from, trail);
    long span = Math.max(1, to - from);
    int most = Math.max(1, Math.min(MOST_SLABS, tasks / TASKS_PER_SLAB));
    long width = Math.max(LENGTHS_PER_SLAB * meanLength, span / most + 1);
    bits = Long.SIZE - Long.numberOfLeadingZeros(width - 1);
    slabs = new Profile[(int) ((span - 1) >> bits) + 1];
    offsets = new long[slabs.length];
    peaks = new long[slabs.length];
    for (int slab = 0; slab < slabs.length; slab++) {
      slabs[slab] = new Profile();
    }
  }

  @Override
  public long addAside(long from, long to, long amount) {
    int first = slab(from);
    int last = slab(to - 1);
    long reached = addToTree(first, from, high(first, to), amount);
    for (int slab = first + 1; slab < last; slab++) {
      offsets[slab] += amount;
      peaks[slab] += amount;
      reached = Math.max(reached, peaks[slab]);
    }
    return first == last
        ? reached
        : Math.max(reached, addToTree(last, low(last, from), to, amount));
  }

  @Override
  public int slabBits(int preferred) {
    return bits;
  }

  @Override
  public long max(long from, long to) {
    long max = 0;
    for (int slab = slab(from), last = slab(to - 1); slab <= last; slab++) {
      if (peaks[slab] > max) {
        max = Math.max(max, offsets[slab] + slabs[slab].max(low(slab, from), high(slab, to)));
      }
    }
    return max;
  }

  @Override
  public long endOfLastAbove(long from, long to, long limit) {
    for (int slab = slab(to - 1), first = slab(from); slab >= first; slab--) {
      if (peaks[slab] > limit) {
        long end =
            slabs[slab].endOfLastAbove(low(slab, from), high(slab, to), limit - offsets[slab]);
        if (end != Long.MIN_VALUE) {
          return high(slab, end);
        }
      }
    }
    return Long.MIN_VALUE;
  }

  @Override
  public long startOfFirstAbove(long from, long to, long limit) {
    for (int slab = slab(from), last = slab(to - 1); slab <= last; slab++) {
      if (peaks[slab] > limit) {
        long start =
            slabs[slab].startOfFirstAbove(low(slab, from), high(slab, to), limit - offsets[slab]);
        if (start != Long.MAX_VALUE) {
          return low(slab, start);
        }
      }
    }
    return Long.MAX_VALUE;
  }

  private long addToTree(int slab, long from, long to, long amount) {
    Profile tree = slabs[slab];
    long reached = tree.add(from, to, amount);
    // A tree is 0 outside its slab, and may be lower inside once an offset is taken back in parts.
    boolean hidden = tree.peak() == 0 && offsets[slab] > 0;
    peaks[slab] =
        offsets[slab]
            + (hidden
                ? tree.max(low(slab, Long.MIN_VALUE), high(slab, Long.MAX_VALUE))
                : tree.peak());
    return offsets[slab] + reached;
  }

  /** The first and the last slab run on for ever. */
  private int slab(long time) {
    return (int) Math.max(0, Math.min(slabs.length - 1, (time - origin()) >> bits));
  }

  private long low(int slab, long time) {
    return slab == 0 ? time : Math.max(time, origin() + ((long) slab << bits));
  }

  private long high(int slab, long time) {
    return slab == slabs.length - 1 ? time : Math.min(time, origin() + ((slab + 1L) << bits));
  }
}
