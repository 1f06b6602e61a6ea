package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.schedule.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The best distinct schedules met lately. It empties itself when it has stopped improving. */
final class Population {
  /** Schedules times tasks, so that a large problem starts breeding early and in little memory. */
  private static final int ROOM = 30_000;

  private static final int STALE_GENERATIONS = 20;

  private final int size;
  private final SplittableRandom random;

  /** Best first. */
  private final List<Schedule> members = new ArrayList<>();

  private int sinceGain;

  Population(int tasks, SplittableRandom random) {
    size = Math.max(2, Math.min(Math.min(2 * tasks, 100), ROOM / (tasks + 1)));
    this.random = random;
  }

  boolean isFull() {
    return members.size() == size;
  }

  /** The better of two random members. */
  Schedule pick() {
    return members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())));
  }

  void add(Schedule schedule) {
    boolean gain = members.isEmpty() || schedule.beats(members.get(0));
    sinceGain = gain ? 0 : sinceGain + 1;
    if (sinceGain > STALE_GENERATIONS * size) {
      clear();
    }
    if (members.stream().noneMatch(schedule::repeats)) {
      // Going ahead of its equals lets the population drift across a plateau.
      int position = 0;
      while (position < members.size() && members.get(position).beats(schedule)) {
        position++;
      }
      members.add(position, schedule);
      if (members.size() > size) {
        members.remove(size);
      }
    }
  }

  void clear() {
    members.clear();
    sinceGain = 0;
  }
}
