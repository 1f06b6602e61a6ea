package dev.vicinity.filters.internal;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * A node of a {@link Profile}'s B+ tree. Entry i covers the time from key i to the next key, and
 * the last entry runs to the node's end, which the parent knows. Heights are relative to the
 * offsets of the entries above, so raising a whole subtree changes one number.
 */
abstract sealed class ProfileNode {
  static final int CAPACITY = 64;

  /** An update adds at most two entries before the parent splits the node. */
  private static final int ROOM = CAPACITY + 2;

  final long[] keys = new long[ROOM];

  /** The greatest height in each entry. In a leaf, that is its one height. */
  final long[] peaks = new long[ROOM];

  int size;

  /** Raises a range, and returns the greatest height in it afterwards. */
  abstract long add(long from, long to, long end, long amount, Profile owner);

  abstract long max(long from, long to);

  abstract long endOfLastAbove(long from, long to, long end, long limit);

  abstract long startOfFirstAbove(long from, long to, long limit);

  /** Moves the upper half of the entries to a new node. */
  abstract ProfileNode split(Profile owner);

  /** Appends the start and the height of every step. */
  abstract void list(long offset, LongArrayList steps);

  /** The entry that covers a time, or the first if the time is before the node. */
  final int entryAt(long time) {
    int entry = 0;
    for (int left = size; left > 1; left -= left >> 1) {
      int probe = entry + (left >> 1);
      entry = keys[probe] <= time ? probe : entry;
    }
    return entry;
  }

  final long endOf(int entry, long end) {
    return entry + 1 < size ? keys[entry + 1] : end;
  }

  final long peak() {
    long peak = Long.MIN_VALUE;
    for (int entry = 0; entry < size; entry++) {
      peak = Math.max(peak, peaks[entry]);
    }
    return peak;
  }

  /** Copies the entries from one position on to a position in another node, or in this one. */
  void move(int from, ProfileNode into, int to) {
    System.arraycopy(keys, from, into.keys, to, size - from);
    System.arraycopy(peaks, from, into.peaks, to, size - from);
    int moved = size - from;
    size = from;
    into.size = to + moved;
  }

  /** The steps themselves. The first key is the parent's separator, so it is never removed. */
  static final class Leaf extends ProfileNode {
    @Override
    long add(long from, long to, long end, long amount, Profile owner) {
      int before = size;
      int first = entryAt(from);
      if (keys[first] < from) {
        cut(first++, from);
      }
      int last = first;
      while (last + 1 < size && keys[last + 1] < to) {
        last++;
      }
      if (to < endOf(last, end)) {
        cut(last, to);
      }
      long max = Long.MIN_VALUE;
      for (int entry = first; entry <= last; entry++) {
        peaks[entry] += amount;
        max = Math.max(max, peaks[entry]);
      }
      joinIfLevel(last + 1);
      joinIfLevel(first);
      owner.countSteps(size - before);
      return max;
    }

    @Override
    long max(long from, long to) {
      long max = Long.MIN_VALUE;
      for (int entry = entryAt(from); entry < size && keys[entry] < to; entry++) {
        max = Math.max(max, peaks[entry]);
      }
      return max;
    }

    @Override
    long endOfLastAbove(long from, long to, long end, long limit) {
      for (int entry = entryAt(to - 1); entry >= 0; entry--) {
        if (peaks[entry] > limit) {
          return endOf(entry, end);
        }
        if (keys[entry] <= from) {
          break;
        }
      }
      return Long.MIN_VALUE;
    }

    @Override
    long startOfFirstAbove(long from, long to, long limit) {
      for (int entry = entryAt(from); entry < size && keys[entry] < to; entry++) {
        if (peaks[entry] > limit) {
          return keys[entry];
        }
      }
      return Long.MAX_VALUE;
    }

    @Override
    ProfileNode split(Profile owner) {
      Leaf upper = new Leaf();
      move(size / 2, upper, 0);
      owner.countLeaf();
      return upper;
    }

    @Override
    void list(long offset, LongArrayList steps) {
      for (int entry = 0; entry < size; entry++) {
        steps.add(keys[entry]);
        steps.add(offset + peaks[entry]);
      }
    }

    private void cut(int entry, long time) {
      move(entry, this, entry + 1);
      keys[entry + 1] = time;
    }

    private void joinIfLevel(int entry) {
      if (entry > 0 && entry < size && peaks[entry] == peaks[entry - 1]) {
        move(entry + 1, this, entry);
      }
    }
  }

  /** A subtree for each entry, with an offset that applies to all of it. */
  static final class Branch extends ProfileNode {
    private final ProfileNode[] children = new ProfileNode[ROOM];
    private final long[] offsets = new long[ROOM];

    /** A new root over an old one that is too full. */
    static Branch over(ProfileNode root, Profile owner) {
      Branch branch = new Branch();
      branch.size = 1;
      branch.set(0, root, 0);
      branch.splitChild(0, owner);
      return branch;
    }

    @Override
    long add(long from, long to, long end, long amount, Profile owner) {
      long max = Long.MIN_VALUE;
      for (int entry = entryAt(from); entry < size && keys[entry] < to; entry++) {
        long childEnd = endOf(entry, end);
        if (from <= keys[entry] && childEnd <= to) {
          offsets[entry] += amount;
          peaks[entry] += amount;
          max = Math.max(max, peaks[entry]);
          continue;
        }
        ProfileNode child = children[entry];
        long reached = offsets[entry] + child.add(from, to, childEnd, amount, owner);
        max = Math.max(max, reached);
        if (amount > 0) {
          peaks[entry] = Math.max(peaks[entry], reached);
        } else if (reached - amount == peaks[entry]) {
          peaks[entry] = offsets[entry] + child.peak();
        }
        if (child.size > CAPACITY) {
          splitChild(entry++, owner);
        }
      }
      return max;
    }

    @Override
    long max(long from, long to) {
      long max = Long.MIN_VALUE;
      for (int entry = entryAt(from); entry < size && keys[entry] < to; entry++) {
        if (peaks[entry] > max) {
          boolean inside = from <= keys[entry] && endOf(entry, Long.MAX_VALUE) <= to;
          max =
              inside ? peaks[entry] : Math.max(max, offsets[entry] + children[entry].max(from, to));
        }
      }
      return max;
    }

    @Override
    long endOfLastAbove(long from, long to, long end, long limit) {
      for (int entry = entryAt(to - 1); entry >= 0; entry--) {
        if (peaks[entry] > limit) {
          long found =
              children[entry].endOfLastAbove(from, to, endOf(entry, end), limit - offsets[entry]);
          if (found != Long.MIN_VALUE) {
            return found;
          }
        }
        if (keys[entry] <= from) {
          break;
        }
      }
      return Long.MIN_VALUE;
    }

    @Override
    long startOfFirstAbove(long from, long to, long limit) {
      for (int entry = entryAt(from); entry < size && keys[entry] < to; entry++) {
        if (peaks[entry] > limit) {
          long found = children[entry].startOfFirstAbove(from, to, limit - offsets[entry]);
          if (found != Long.MAX_VALUE) {
            return found;
          }
        }
      }
      return Long.MAX_VALUE;
    }

    @Override
    ProfileNode split(Profile owner) {
      Branch upper = new Branch();
      move(size / 2, upper, 0);
      return upper;
    }

    @Override
    void list(long offset, LongArrayList steps) {
      for (int entry = 0; entry < size; entry++) {
        children[entry].list(offset + offsets[entry], steps);
      }
    }

    @Override
    void move(int from, ProfileNode into, int to) {
      System.arraycopy(children, from, ((Branch) into).children, to, size - from);
      System.arraycopy(offsets, from, ((Branch) into).offsets, to, size - from);
      super.move(from, into, to);
    }

    private void splitChild(int entry, Profile owner) {
      move(entry, this, entry + 1);
      set(entry + 1, children[entry].split(owner), offsets[entry]);
      set(entry, children[entry], offsets[entry]);
    }

    private void set(int entry, ProfileNode child, long offset) {
      children[entry] = child;
      offsets[entry] = offset;
      keys[entry] = child.keys[0];
      peaks[entry] = offset + child.peak();
    }
  }
}
