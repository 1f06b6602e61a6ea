package dev.vicinity.filters.cumulative;

import dev.vicinity.engine.Trail;
import dev.vicinity.filters.internal.Load;

/**
 * What each task has in the profile, which a pop takes out again. A part is a long: its start in
 * the high half and its length in the low, or 0 for none.
 */
final class Parts {
  final Load profile;

  // What to record an old part or height under.
  final int partHandle;
  final int heightHandle;

  private final long[] parts;
  private final int[] heights;

  // The depth at which each is on the trail, so that a level's many waves save it once.
  private final int[] partSavedAt;
  private final int[] heightSavedAt;

  Parts(int size, Load profile, Trail trail) {
    this.profile = profile;

    partHandle = trail.register(this::shrink);
    heightHandle = trail.register(this::lower);
    parts = new long[size];
    heights = new int[size];
    partSavedAt = new int[size];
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
    return parts[task];
  }

  int height(int task) {
    return heights[task];
  }

  /** Returns whether the old part must be saved. Threads may set different tasks at once. */
  boolean setPart(int task, long part, int depth) {
    parts[task] = part;
    return claim(partSavedAt, task, depth);
  }

  /** Returns whether the old height must be saved. Threads may set different tasks at once. */
  boolean setHeight(int task, int height, int depth) {
    heights[task] = height;
    return claim(heightSavedAt, task, depth);
  }

  private static boolean claim(int[] savedAt, int task, int depth) {
    if (depth == 0 || savedAt[task] == depth) {
      return false;
    }
    savedAt[task] = depth;
    return true;
  }

  private void shrink(int task, long old) {
    partSavedAt[task] = 0;
    long part = parts[task];
    profile.add(from(part), leftGainEnd(old, part), -heights[task]);
    profile.add(rightGainStart(old, part), to(part), -heights[task]);
    parts[task] = old;
  }

  private void lower(int task, long old) {
    heightSavedAt[task] = 0;
    profile.add(from(parts[task]), to(parts[task]), old - heights[task]);
    heights[task] = (int) old;
  }
}
