package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.improve.ElitePool;

/** A justified schedule, as a list for each direction of time. Immutable. */
final class Member implements ElitePool.Member<Member> {
  /** Distances look at no more tasks than this. */
  private static final int SAMPLE = 512;

  final int span;

  /** Lower when the tasks pack more tightly towards each end. It tells equal makespans apart. */
  private final double moment;

  final int[][] lists;

  /** By side and task: the times by which that list is sorted. */
  final int[][] times;

  /** The places of some tasks in the two lists, summed. */
  private final int[] place;

  /** Copies what a generator's last two passes left. */
  Member(Generator generator, int span) {
    this.span = span;
    moment = generator.moment[0] + generator.moment[1];
    lists = new int[][] {generator.lists[0].clone(), generator.lists[1].clone()};
    times = new int[][] {generator.times[0].clone(), generator.times[1].clone()};
    int size = lists[0].length;
    int[] all = new int[size];
    for (int position = 0; position < size; position++) {
      all[lists[Project.FORWARD][position]] += position;
      all[lists[Project.BACKWARD][position]] -= position;
    }
    place = new int[Math.min(size, SAMPLE)];
    for (int k = 0; k < place.length; k++) {
      place[k] = all[k * size / place.length];
    }
  }

  @Override
  public boolean beats(Member other) {
    return span != other.span ? span < other.span : moment < other.moment;
  }

  /** How far the tasks lie from their places in another member, in all. */
  @Override
  public int distance(Member other) {
    int sum = 0;
    for (int k = 0; k < place.length; k++) {
      sum += Math.abs(place[k] - other.place[k]);
    }
    return sum;
  }

  @Override
  public long distanceWork(int distances) {
    return (long) distances * (place.length + 30) / 400;
  }
}
