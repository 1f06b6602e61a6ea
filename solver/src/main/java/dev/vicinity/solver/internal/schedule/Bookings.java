package dev.vicinity.solver.internal.schedule;

import dev.vicinity.filters.internal.Profile;
import dev.vicinity.solver.internal.model.Calendar;
import dev.vicinity.solver.internal.portfolio.Budget;

/**
 * The load of a resource whose capacity changes, as a pass fills it. What the calendar withholds
 * counts as load, and is booked only as far as the pass gets.
 */
final class Bookings {
  private final Profile profile;
  private final Calendar availability;
  private final int capacity;
  private final Budget budget;

  /** The first step that is not booked yet. */
  private int next;

  /** Books into a profile, under a capacity that no step may pass, from a first time on. */
  Bookings(Profile profile, Calendar availability, int capacity, int first, Budget budget) {
    this.profile = profile;
    this.availability = availability;
    this.capacity = capacity;
    this.budget = budget;
    next = availability.stepAt(first);
  }

  /** The first time from a given one at which a task fits, or else a time after the latest. */
  long earliestFit(long from, long latest, int duration, long height) {
    long time = availability.earliestFit(from, duration, height);
    while (time <= latest) {
      bookUntil(time + duration);
      time = profile.earliestFit(time, latest, duration, capacity - height);
      if (time > latest || isBookedUntil(time + duration)) {
        break;
      }
    }
    return time;
  }

  /** Takes a height from a time for a duration. */
  void add(int time, int duration, long height) {
    profile.add(time, (long) time + duration, height);
  }

  private boolean isBookedUntil(long time) {
    return next == availability.steps() || availability.from(next) >= time;
  }

  private void bookUntil(long time) {
    for (; !isBookedUntil(time); next++) {
      budget.spend(1);
      int withheld = Math.max(0, capacity - availability.level(next));
      profile.add(availability.from(next), availability.to(next), withheld);
    }
  }
}
