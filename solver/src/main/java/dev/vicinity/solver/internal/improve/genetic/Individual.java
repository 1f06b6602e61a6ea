package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.ElitePool;
import java.util.Arrays;

/** A justified schedule, as a list of tasks for each direction of time. Immutable. */
final class Individual implements ElitePool.Member<Individual> {
  static final int FORWARD = 0;
  static final int BACKWARD = 1;

  /** Distances look at no more tasks than this. */
  private static final int SAMPLE = 512;

  /** By how much it misses deadlines. */
  final long lateness;

  /** In grid steps. */
  final int makespan;

  /** By direction. */
  final int[][] lists;

  /** By direction and task: the times by which that list is sorted. */
  final int[][] times;

  /** Lower when the tasks are packed more tightly. It tells equal makespans apart. */
  private final double looseness;

  /** For some tasks, the position in the forward list less that in the backward one. */
  private final int[] place;

  Individual(long lateness, int makespan, double looseness, int[][] lists, int[][] times) {
    this.lateness = lateness;
    this.makespan = makespan;
    this.looseness = looseness;
    this.lists = lists;
    this.times = times;
    int size = lists[FORWARD].length;
    int[] all = new int[size];
    for (int position = 0; position < size; position++) {
      all[lists[FORWARD][position]] += position;
      all[lists[BACKWARD][position]] -= position;
    }
    place = new int[Math.min(size, SAMPLE)];
    Arrays.setAll(place, k -> all[(int) ((long) k * size / place.length)]);
  }

  @Override
  public boolean beats(Individual other) {
    if (lateness != other.lateness) {
      return lateness < other.lateness;
    }
    return makespan != other.makespan ? makespan < other.makespan : looseness < other.looseness;
  }

  /** How far the tasks lie from their places in another individual, in all. */
  @Override
  public int distance(Individual other) {
    long sum = 0;
    for (int k = 0; k < place.length; k++) {
      sum += Math.abs(place[k] - other.place[k]);
    }
    return (int) Math.min(sum, Integer.MAX_VALUE);
  }

  @Override
  public long distanceWork(int distances) {
    return (long) distances * (place.length + 30) / 400;
  }
}
