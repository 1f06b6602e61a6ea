package dev.vicinity.solver.internal.improve.genetic;

import java.util.Arrays;

/** What is free of every resource over time, as a pass fills it. */
abstract sealed class PackedProfile permits SlotProfile, StepProfile {
  private static final int MOST_SLOTS = 1 << 20;

  /** Past this mean duration, visiting each slot costs more than keeping steps in order. */
  private static final int MOST_SLOTS_A_TASK = 48;

  /** The cost of the bookings since this was last reset, in about nanoseconds. */
  long effort;

  /** The faster kind for a plan. */
  static PackedProfile of(PackedPlan packed) {
    boolean shortTasks =
        packed.horizon <= MOST_SLOTS
            && Arrays.stream(packed.duration).sum() <= MOST_SLOTS_A_TASK * packed.size;
    if (packed.calendars != null) {
      shortTasks &= packed.calendars.length <= 2 * MOST_SLOTS_A_TASK * packed.size;
    }
    return shortTasks && packed.demands.words == 1
        ? new SlotProfile(packed)
        : new StepProfile(packed);
  }

  /** Takes what the calendars withhold out of an empty profile, from an anchor back if mirrored. */
  abstract void open(PackedCalendars calendars, boolean mirrored, int anchor);

  /** Books a task of positive duration at the first time from a given one at which it fits. */
  abstract int book(int task, int from, int duration);

  /** Drops all bookings, none of which ends after a given time. */
  abstract void clear(int end);
}
