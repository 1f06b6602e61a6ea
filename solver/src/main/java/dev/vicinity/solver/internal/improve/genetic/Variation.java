package dev.vicinity.solver.internal.improve.genetic;

import dev.vicinity.solver.internal.schedule.Network;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Crossover and mutation of task lists. Each task stays behind its predecessors. The list that a
 * method returns is valid until the next call.
 */
final class Variation {
  private static final int STRETCH_TRIES = 4;
  private static final int MOST_MOVES = 3;

  private final Network[] networks;
  private final float[] energy;
  private final SplittableRandom random;
  private final int size;
  private final int[] marks;
  private final int[] child;
  private final float[] energyBefore;

  Variation(PackedPlan packed, SplittableRandom random) {
    networks = packed.networks;
    energy = packed.energy;
    this.random = random;
    size = energy.length;
    marks = new int[size];
    child = new int[size];
    energyBefore = new float[size + 1];
  }

  /**
   * Keeps a stretch of the father that uses the resources well, and puts the tasks on either side
   * of it in the mother's order (Debels and Vanhoucke, 2007).
   */
  int[] cross(Individual father, Individual mother, int direction) {
    int[] paternal = father.lists[direction];
    int length = size / 4 + random.nextInt(size / 2);
    int from = densestStretch(paternal, father.times[direction], length);
    int[] next = {0, from, from + length};
    for (int position = 0; position < size; position++) {
      marks[paternal[position]] = position < from ? 0 : position < from + length ? 1 : 2;
    }
    for (int task : mother.lists[direction]) {
      child[next[marks[task]]++] = task;
    }
    System.arraycopy(paternal, from, child, from, length);
    return child;
  }

  /** Moves a few tasks, each no further than its predecessors and successors allow. */
  int[] mutate(Individual parent, int direction) {
    int[] list = child;
    System.arraycopy(parent.lists[direction], 0, list, 0, size);
    Arrays.fill(marks, 0);
    int reach = Math.min(size, PackedScheduler.LOOK_BACK) / 2 + 1;
    for (int moves = 1 + random.nextInt(MOST_MOVES); moves > 0; moves--) {
      int position = random.nextInt(size);
      int task = list[position];
      int way = random.nextBoolean() ? 1 : -1;
      Network arcs = networks[way > 0 ? direction : 1 - direction];
      int stamp = -moves;
      for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++) {
        marks[arcs.head[arc]] = arcs.ascends(task, arc) ? stamp : 0;
      }
      int goal = Math.max(0, Math.min(size - 1, position + way * (1 + random.nextInt(reach))));
      for (; position != goal && marks[list[position + way]] != stamp; position += way) {
        list[position] = list[position + way];
      }
      list[position] = task;
    }
    return list;
  }

  /** Where the densest of a few stretches of a length begins. */
  private int densestStretch(int[] list, int[] time, int length) {
    float sum = 0;
    for (int position = 0; position < size; position++) {
      sum += energy[list[position]];
      energyBefore[position + 1] = sum;
    }
    int best = 0;
    float densest = -1;
    for (int tries = 0; tries < STRETCH_TRIES; tries++) {
      // The two ends get a share of their own: there the child has one crossover point and not two.
      int drawn = random.nextInt(size - length + size / 4) - size / 8;
      int from = Math.max(0, Math.min(size - length - 1, drawn));
      float within = energyBefore[from + length] - energyBefore[from];
      float density = within / (time[list[from + length]] - time[list[from]] + 1f);
      if (density > densest) {
        densest = density;
        best = from;
      }
    }
    return best;
  }
}
