package dev.vicinity.solver.internal.improve.tabu;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Good solutions that lie apart. The distance that they must keep shrinks to nothing over the
 * pool's life, which leads from a wide search to a close one (Constantino and Segura, 2022).
 */
final class Pool {
  /** The distance to keep at first, as a part of the mean distance between the first members. */
  private static final double FIRST_SPACING = 0.3;

  private final int capacity;
  private final int life;
  private final List<Elite> members = new ArrayList<>();
  private int age;

  /** The distance to keep at first, set once the pool is full. */
  private double spacing = -1;

  /** Makes a pool for so many members, which is spent after so many newcomers. */
  Pool(int capacity, int life) {
    this.capacity = capacity;
    this.life = life;
  }

  int capacity() {
    return capacity;
  }

  int life() {
    return life;
  }

  boolean isFull() {
    return members.size() == capacity;
  }

  boolean isSpent() {
    return age >= life;
  }

  Elite get(int index) {
    return members.get(index);
  }

  /** Takes a solution in. Then the worse of two that are too close leaves, or else the worst. */
  void add(Elite newcomer) {
    age++;
    // Of equals the newest comes first and stays, so that the pool drifts along a plateau.
    members.add(0, newcomer);
    members.sort(Comparator.comparingInt(Elite::makespan));
    if (members.size() <= capacity) {
      return;
    }
    int closest = Integer.MAX_VALUE;
    int crowded = capacity;
    double sum = 0;
    for (int worse = 1; worse <= capacity; worse++) {
      for (int better = 0; better < worse; better++) {
        int distance = members.get(worse).distance(members.get(better));
        sum += distance;
        if (distance <= closest) {
          closest = distance;
          crowded = worse;
        }
      }
    }
    if (spacing < 0) {
      spacing = FIRST_SPACING * sum / (capacity * (capacity + 1) / 2.0);
    }
    members.remove(closest <= spacing * Math.max(0, life - age) / life ? crowded : capacity);
  }
}
