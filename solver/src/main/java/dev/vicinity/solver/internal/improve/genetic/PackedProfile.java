package dev.vicinity.solver.internal.improve.genetic;

import java.util.Arrays;

/** What is free of every resource over time, as a pass fills it. */
abstract sealed class PackedProfile permits SlotProfile, StepProfile {
  private static final int MOST_SLOTS = 1 << 20;

  /** Past this mean duration, visiting each slot costs more than keeping steps in order. */
  private static final int MOST_SLOTS_A_TASK = 48;

  /** The cost of the bookings since this was last reset, in about nanoseconds. */
  long effort;

  /** The faster kind for a project. */
  static PackedProfile of(Project project) {
    boolean brief =
        project.horizon <= MOST_SLOTS
            && Arrays.stream(project.duration).sum() <= MOST_SLOTS_A_TASK * project.size;
    if (project.roster != null) {
      brief &= project.roster.length <= 2 * MOST_SLOTS_A_TASK * project.size;
    }
    return brief && project.demands.words == 1
        ? new SlotProfile(project)
        : new StepProfile(project);
  }

  /** Takes out of a cleared calendar what a roster withholds, from an anchor back if mirrored. */
  abstract void open(Roster roster, boolean mirrored, int anchor);

  /** Books a task of positive duration at the first time from a given one at which it fits. */
  abstract int book(int task, int from, int duration);

  /** Drops all bookings, none of which ends after a given time. */
  abstract void clear(int end);
}
