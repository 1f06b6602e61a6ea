package dev.vicinity.filters.internal;

import java.util.Arrays;

/**
 * An inner node of a {@link Profile}'s B+ tree. Entry i covers the time from key i to the next key,
 * and the last entry runs to the node's end, which the parent knows. Heights are relative to the
 * offsets of the entries above, so raising a whole subtree changes one entry.
 *
 * <p>A node is a branch or the array of a {@link ProfileLeaf}, and the static methods take either.
 * No two neighbouring children are both under a quarter full, so memory follows the steps.
 */
final class ProfileBranch {
  static final int CAPACITY = ProfileLeaf.CAPACITY;

  /** An update adds at most two entries before the parent splits the node, and one stays unused. */
  private static final int ROOM = CAPACITY + 3;

  private static final int SPARSE = CAPACITY / 4;
  private static final int GROUP = 8;

  // Where each column of the table starts: the entries' keys, their greatest heights, what was
  // added to all of each, and their least heights. A query waits only for the first two.
  private static final int KEYS = 0;
  private static final int PEAKS = ROOM;
  private static final int OFFSETS = 2 * ROOM;
  private static final int FLOORS = 3 * ROOM;

  /** One array takes fewer cache lines than four. Unused keys are the greatest long. */
  private final long[] table = new long[FLOORS + ROOM];

  private final Object[] children = new Object[ROOM];
  private int size;
  private long peak;
  private long floor;

  private ProfileBranch() {
    Arrays.fill(table, KEYS, KEYS + ROOM, Long.MAX_VALUE);
  }

  /** The root that takes the place of one that is too full, or has only one child. */
  static Object balance(Object root) {
    if (size(root) > CAPACITY) {
      ProfileBranch branch = new ProfileBranch();
      branch.size = 1;
      branch.set(0, root, 0);
      branch.splitChild(0);
      branch.summarise();
      return branch;
    }
    if (root instanceof ProfileBranch branch && branch.size == 1) {
      lift(branch.children[0], branch.offset(0));
      return balance(branch.children[0]);
    }
    return root;
  }

  static long peak(Object node) {
    return node instanceof ProfileBranch branch ? branch.peak : ProfileLeaf.peak((long[]) node);
  }

  static int leaves(Object node) {
    return node instanceof ProfileBranch branch
        ? Arrays.stream(branch.children, 0, branch.size).mapToInt(ProfileBranch::leaves).sum()
        : 1;
  }

  /** Raises a range, and returns the greatest height in it afterwards. */
  static long add(Object node, long from, long to, long end, long amount) {
    return node instanceof ProfileBranch branch
        ? branch.addToEntries(from, to, end, amount)
        : ProfileLeaf.add((long[]) node, from, to, end, amount);
  }

  static long max(Object node, long from, long to) {
    if (!(node instanceof ProfileBranch branch)) {
      return ProfileLeaf.max((long[]) node, from, to);
    }
    long max = Long.MIN_VALUE;
    for (int entry = branch.entryAt(from); branch.key(entry) < to; entry++) {
      if (branch.peakOf(entry) > max) {
        max =
            from <= branch.key(entry) && branch.key(entry + 1) <= to
                ? branch.peakOf(entry)
                : Math.max(max, branch.offset(entry) + max(branch.children[entry], from, to));
      }
    }
    return max;
  }

  static long endOfLastAbove(Object node, long from, long to, long end, long limit) {
    if (!(node instanceof ProfileBranch branch)) {
      return ProfileLeaf.endOfLastAbove((long[]) node, from, to, end, limit);
    }
    for (int entry = branch.entryAt(to - 1); entry >= 0; entry--) {
      if (branch.peakOf(entry) > limit) {
        long within = limit - branch.offset(entry);
        long found =
            endOfLastAbove(branch.children[entry], from, to, branch.endOf(entry, end), within);
        if (found != Long.MIN_VALUE) {
          return found;
        }
      }
      if (branch.key(entry) <= from) {
        break;
      }
    }
    return Long.MIN_VALUE;
  }

  static long startOfFirstAbove(Object node, long from, long to, long limit) {
    if (!(node instanceof ProfileBranch branch)) {
      return ProfileLeaf.startOfFirstAbove((long[]) node, from, to, limit);
    }
    for (int entry = branch.entryAt(from); branch.key(entry) < to; entry++) {
      if (branch.peakOf(entry) > limit) {
        long found =
            startOfFirstAbove(branch.children[entry], from, to, limit - branch.offset(entry));
        if (found != Long.MAX_VALUE) {
          return found;
        }
      }
    }
    return Long.MAX_VALUE;
  }

  /** Moves a start past each step of a node that is in its way, until it passes the latest. */
  static long earliestFit(Object node, long from, long latest, long length, long end, long limit) {
    if (!(node instanceof ProfileBranch branch)) {
      return ProfileLeaf.earliestFit((long[]) node, from, latest, length, end, limit);
    }
    long start = from;
    for (int entry = branch.entryAt(from);
        start <= latest && branch.key(entry) < start + length;
        entry++) {
      if (branch.peakOf(entry) <= limit) {
        continue;
      }
      long childEnd = branch.endOf(entry, end);
      if (branch.floorOf(entry) > limit) {
        start = childEnd;
      } else if (branch.key(entry + 1) < end
          && branch.endOf(entry + 1, end) <= start + length
          && branch.peakOf(entry + 1) > limit) {
        // The next entry is in the way too, so it does not matter where this one is.
        start = branch.key(entry + 1);
      } else {
        long within = limit - branch.offset(entry);
        start = earliestFit(branch.children[entry], start, latest, length, childEnd, within);
      }
    }
    return start;
  }

  private static int size(Object node) {
    return node instanceof ProfileBranch branch ? branch.size : ProfileLeaf.size((long[]) node);
  }

  private static long floor(Object node) {
    return node instanceof ProfileBranch branch ? branch.floor : ProfileLeaf.floor((long[]) node);
  }

  private static void lift(Object node, long amount) {
    if (node instanceof ProfileBranch branch) {
      for (int entry = 0; entry < branch.size; entry++) {
        branch.liftEntry(entry, amount);
      }
      branch.summarise();
    } else {
      ProfileLeaf.lift((long[]) node, amount);
    }
  }

  private long addToEntries(long from, long to, long end, long amount) {
    long max = Long.MIN_VALUE;
    boolean stale = false;
    boolean sparse = false;
    int first = entryAt(from);
    int entry = first;
    for (; key(entry) < to; entry++) {
      long childEnd = endOf(entry, end);
      long oldPeak = peakOf(entry);
      long oldFloor = floorOf(entry);
      if (from <= key(entry) && childEnd <= to) {
        liftEntry(entry, amount);
        max = Math.max(max, peakOf(entry));
        stale |= follow(entry, oldPeak, oldFloor);
        continue;
      }
      Object child = children[entry];
      max = Math.max(max, offset(entry) + add(child, from, to, childEnd, amount));
      table[PEAKS + entry] = offset(entry) + peak(child);
      table[FLOORS + entry] = offset(entry) + floor(child);
      stale |= follow(entry, oldPeak, oldFloor);
      sparse |= size(child) < SPARSE;
      if (size(child) > CAPACITY) {
        splitChild(entry++);
      }
    }
    if (sparse) {
      mergeAround(entry - 1);
      mergeAround(Math.min(first, size - 1));
    }
    if (stale) {
      summarise();
    }
    return max;
  }

  /** Widens the extremes to an entry's, and returns whether that entry gave up one of them. */
  private boolean follow(int entry, long oldPeak, long oldFloor) {
    long newFloor = floorOf(entry);
    boolean lost =
        (oldPeak == peak && peakOf(entry) < peak) || (oldFloor == floor && newFloor > floor);
    peak = Math.max(peak, peakOf(entry));
    floor = Math.min(floor, newFloor);
    return lost;
  }

  private void summarise() {
    long most = Long.MIN_VALUE;
    long least = Long.MAX_VALUE;
    for (int entry = 0; entry < size; entry++) {
      most = Math.max(most, peakOf(entry));
      least = Math.min(least, floorOf(entry));
    }
    peak = most;
    floor = least;
  }

  /** The entry that covers a time, or the first if the time is before the node. */
  private int entryAt(long time) {
    int group = 0;
    for (int i = GROUP; i < CAPACITY; i += GROUP) {
      group += key(i) <= time ? GROUP : 0;
    }
    int entry = group;
    for (int i = 1; i < GROUP; i++) {
      entry += key(group + i) <= time ? 1 : 0;
    }
    return entry;
  }

  private long endOf(int entry, long end) {
    return Math.min(key(entry + 1), end);
  }

  private long key(int entry) {
    return table[KEYS + entry];
  }

  private long peakOf(int entry) {
    return table[PEAKS + entry];
  }

  private long offset(int entry) {
    return table[OFFSETS + entry];
  }

  private long floorOf(int entry) {
    return table[FLOORS + entry];
  }

  private void liftEntry(int entry, long amount) {
    table[OFFSETS + entry] += amount;
    table[PEAKS + entry] += amount;
    table[FLOORS + entry] += amount;
  }

  private void set(int entry, Object child, long offset) {
    children[entry] = child;
    table[KEYS + entry] =
        child instanceof ProfileBranch branch ? branch.key(0) : ProfileLeaf.start((long[]) child);
    table[OFFSETS + entry] = offset;
    table[PEAKS + entry] = offset + peak(child);
    table[FLOORS + entry] = offset + floor(child);
  }

  /** Moves the entries from one position on to a position in another node, or in this one. */
  private void move(int from, ProfileBranch into, int to) {
    int before = size;
    int moved = size - from;
    for (int column = KEYS; column <= FLOORS; column += ROOM) {
      System.arraycopy(table, column + from, into.table, column + to, moved);
    }
    System.arraycopy(children, from, into.children, to, moved);
    size = from;
    into.size = to + moved;
    if (size < before) {
      Arrays.fill(table, KEYS + size, KEYS + before, Long.MAX_VALUE);
      Arrays.fill(children, size, before, null);
    }
  }

  private void splitChild(int entry) {
    Object child = children[entry];
    move(entry, this, entry + 1);
    Object upper =
        child instanceof ProfileBranch branch ? branch.split() : ProfileLeaf.split((long[]) child);
    set(entry + 1, upper, offset(entry));
    set(entry, child, offset(entry));
  }

  private ProfileBranch split() {
    ProfileBranch upper = new ProfileBranch();
    move(size / 2, upper, 0);
    summarise();
    upper.summarise();
    return upper;
  }

  /** Merges a child that is sparse with its neighbours, while that leaves some room. */
  private void mergeAround(int sparse) {
    int entry = sparse;
    while (size(children[entry]) < SPARSE) {
      int room = CAPACITY - SPARSE - size(children[entry]);
      if (entry > 0 && size(children[entry - 1]) <= room) {
        entry--;
      } else if (entry + 1 == size || size(children[entry + 1]) > room) {
        return;
      }
      mergeWithNext(entry);
    }
  }

  private void mergeWithNext(int entry) {
    Object child = children[entry];
    Object next = children[entry + 1];
    lift(next, offset(entry + 1) - offset(entry));
    if (child instanceof ProfileBranch branch) {
      int seam = branch.size;
      ((ProfileBranch) next).move(0, branch, seam);
      branch.mergeAround(seam);
      branch.summarise();
    } else {
      ProfileLeaf.append((long[]) child, (long[]) next);
    }
    move(entry + 2, this, entry + 1);
    set(entry, child, offset(entry));
  }
}
