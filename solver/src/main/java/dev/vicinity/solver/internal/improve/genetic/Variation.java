package dev.vicinity.solver.internal.improve.genetic;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Makes new lists from old ones. Each task stays behind its predecessors. */
final class Variation {
  private static final int PEAK_TRIES = 4;
  private static final int MOVES = 3;

  private final Project project;
  private final SplittableRandom random;
  private final int size;
  private final int[] marks;
  private final float[] energyBefore;

  Variation(Project project, SplittableRandom random) {
    this.project = project;
    this.random = random;
    size = project.size;
    marks = new int[size];
    energyBefore = new float[size + 1];
  }

  /**
   * Keeps a stretch of the father that uses the resources well, and puts the tasks on either side
   * of it in the mother's order (Debels and Vanhoucke, 2007).
   */
  void cross(Member father, Member mother, int side, int[] child) {
    int[] paternal = father.lists[side];
    int length = size / 4 + random.nextInt(size / 2);
    int from = peak(paternal, father.times[side], length);
    int[] next = {0, from, from + length};
    for (int position = 0; position < size; position++) {
      marks[paternal[position]] = position < from ? 0 : position < from + length ? 1 : 2;
    }
    for (int task : mother.lists[side]) {
      child[next[marks[task]]++] = task;
    }
    System.arraycopy(paternal, from, child, from, length);
  }

  /** Moves a few tasks, each no further than its predecessors and successors allow. */
  void mutate(Member parent, int side, int[] list) {
    System.arraycopy(parent.lists[side], 0, list, 0, size);
    Arrays.fill(marks, 0);
    int reach = Math.min(size, Generator.LOOK_BACK) / 2 + 1;
    for (int moves = 1 + random.nextInt(MOVES); moves > 0; moves--) {
      int position = random.nextInt(size);
      int task = list[position];
      int way = random.nextBoolean() ? 1 : -1;
      Arcs arcs = project.arcs[way > 0 ? side : 1 - side];
      int stamp = -moves;
      for (int arc = arcs.first[task]; arc < arcs.first[task + 1]; arc++) {
        marks[arcs.head[arc]] = stamp;
      }
      int goal = Math.max(0, Math.min(size - 1, position + way * (1 + random.nextInt(reach))));
      for (; position != goal && marks[list[position + way]] != stamp; position += way) {
        list[position] = list[position + way];
      }
      list[position] = task;
    }
  }

  /** Where the densest of a few stretches of a length begins. */
  private int peak(int[] list, int[] time, int length) {
    float sum = 0;
    for (int position = 0; position < size; position++) {
      sum += project.demands.energy[list[position]];
      energyBefore[position + 1] = sum;
    }
    int best = 0;
    float densest = -1;
    for (int tries = 0; tries < PEAK_TRIES; tries++) {
      // The two ends get a share of their own: there the child has one seam and not two.
      int drawn = random.nextInt(size - length + size / 4) - size / 8;
      int from = Math.max(0, Math.min(size - length - 1, drawn));
      float energy = energyBefore[from + length] - energyBefore[from];
      float density = energy / (time[list[from + length]] - time[list[from]] + 1f);
      if (density > densest) {
        densest = density;
        best = from;
      }
    }
    return best;
  }
}
