package dev.vicinity.engine;

import org.jspecify.annotations.Nullable;

/**
 * The removals of one variable, in lists from the newest to the oldest: one for those that were
 * asked for, and one for each kind that was deduced. A deduced bound is stronger than those before
 * it, so the newest stands for its list.
 */
final class History {
  @Nullable Removal given;
  @Nullable Removal min;
  @Nullable Removal max;
  @Nullable Removal holes;

  void add(Removal removal) {
    Removal newest = removal.origin == Removal.Origin.DEDUCTION ? deduced(removal.kind()) : given;
    removal.newer = null;
    removal.older = newest;
    if (newest != null) {
      newest.newer = removal;
    }
    setNewest(removal, removal);
  }

  void remove(Removal removal) {
    if (removal.older != null) {
      removal.older.newer = removal.newer;
    }
    if (removal.newer != null) {
      removal.newer.older = removal.older;
    } else {
      setNewest(removal, removal.older);
    }
    removal.newer = null;
    removal.older = null;
  }

  /** The newest deduced removal of a kind. */
  @Nullable Removal deduced(int kind) {
    return kind == Events.MIN ? min : kind == Events.MAX ? max : holes;
  }

  /** The caller's newest removal of exactly a range. */
  @Nullable Removal find(long from, long to) {
    Removal removal = given;
    while (removal != null
        && (removal.origin != Removal.Origin.CALLER
            || removal.from != Removal.low(from)
            || removal.to != Removal.high(to))) {
      removal = removal.older;
    }
    return removal;
  }

  /** The time from which other removals do the work of one that is no longer in the lists. */
  long coveredFrom(Removal gone) {
    long time = Deduction.NEVER;
    for (Removal other = given; other != null; other = other.older) {
      time = other.covers(gone) ? other.time : time;
    }
    Removal bound = gone.kind() == Events.HOLE ? null : deduced(gone.kind());
    for (; bound != null && bound.covers(gone); bound = bound.older) {
      time = Math.min(time, bound.time);
    }
    return time;
  }

  boolean isEmpty() {
    return given == null && min == null && max == null && holes == null;
  }

  private void setNewest(Removal member, @Nullable Removal newest) {
    if (member.origin != Removal.Origin.DEDUCTION) {
      given = newest;
    } else if (member.kind() == Events.MIN) {
      min = newest;
    } else if (member.kind() == Events.MAX) {
      max = newest;
    } else {
      holes = newest;
    }
  }
}
