package dev.vicinity.filters.cumulative.internal;

import dev.vicinity.engine.Trail;
import dev.vicinity.filters.internal.Load;

/**
 * What each task has in the profile, which a pop takes out again. A part is a long: its start in
 * the high half and its length in the low, or 0 for none.
 */
final class Parts {
  // A task's fields. The last is the depth at which its part is on the trail, so that a level's
  // many waves save it once.
  private static final int LENGTH = 1;
  private static final int HEIGHT = 2;
  private static final int SAVED_AT = 3;
  private static final int FIELDS = 4;

  final Load profile;

  // What to record an old part or height under.
  final int partHandle;
  final int heightHandle;

  /** One task's fields lie together, since a change reads them all. */
  private final int[] fields;

  /** The depth at which each height is on the trail. Most never change after the root. */
  private final int[] heightSavedAt;

  Parts(int size, Load profile, Trail trail) {
    this.profile = profile;

    partHandle = trail.register(this::shrink);
    heightHandle = trail.register(this::lower);
    fields = new int[Math.multiplyExact(FIELDS, size)];
    heightSavedAt = new int[size];
  }

  static long of(long from, long to) {
    return (from << 32) | (to - from);
  }

  static long from(long part) {
    return part >> 32;
  }

  static long to(long part) {
    return from(part) + (int) part;
  }

  /** Where what a part gained on its left ends. One that grew from none has gained it all there. */
  static long leftGainEnd(long old, long part) {
    return old == 0 ? to(part) : from(old);
  }

  /** Where what a part gained on its right starts. */
  static long rightGainStart(long old, long part) {
    return old == 0 ? to(part) : to(old);
  }

  long part(int task) {
    return ((long) fields[FIELDS * task] << 32) | fields[FIELDS * task + LENGTH];
  }

  int height(int task) {
    return fields[FIELDS * task + HEIGHT];
  }

  /** Returns whether the old part must be saved. Threads may set different tasks at once. */
  boolean setPart(int task, long part, int depth) {
    write(task, part);
    return claim(fields, FIELDS * task + SAVED_AT, depth);
  }

  /** Returns whether the old height must be saved. Threads may set different tasks at once. */
  boolean setHeight(int task, int height, int depth) {
    fields[FIELDS * task + HEIGHT] = height;
    return claim(heightSavedAt, task, depth);
  }

  private static boolean claim(int[] savedAt, int slot, int depth) {
    if (depth == 0 || savedAt[slot] == depth) {
      return false;
    }
    savedAt[slot] = depth;
    return true;
  }

  private void write(int task, long part) {
    fields[FIELDS * task] = (int) from(part);
    fields[FIELDS * task + LENGTH] = (int) part;
  }

  private void shrink(int task, long old) {
    fields[FIELDS * task + SAVED_AT] = 0;
    long part = part(task);
    profile.add(from(part), leftGainEnd(old, part), -height(task));
    profile.add(rightGainStart(old, part), to(part), -height(task));
    write(task, old);
  }

  private void lower(int task, long old) {
    heightSavedAt[task] = 0;
    profile.add(from(part(task)), to(part(task)), old - height(task));
    fields[FIELDS * task + HEIGHT] = (int) old;
  }
}
