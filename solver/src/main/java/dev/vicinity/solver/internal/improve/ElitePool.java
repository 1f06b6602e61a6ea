package dev.vicinity.solver.internal.improve;

import dev.vicinity.solver.internal.portfolio.Budget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The best solutions found that differ enough from one another. Of two solutions within a radius of
 * each other, only the better one stays. A search that shrinks the radius to 0 over time explores
 * first and converges later (Constantino and Segura, 2022).
 *
 * <p>One thread writes; between writes, any thread may read.
 */
public final class ElitePool<T extends ElitePool.Member<T>> {
  /** An immutable solution that can be ranked and compared. */
  public interface Member<T> {
    /** Whether this is strictly better than another. */
    boolean beats(T other);

    /** How much this differs from another, which is 0 for the same solution. */
    int distance(T other);

    /** The work of computing so many distances. */
    long distanceWork(int distances);
  }

  /** Best first. Among equals the newest comes first, so that the pool drifts across a plateau. */
  private final List<T> members;

  private final int capacity;

  /** An empty pool for at most so many members. */
  public ElitePool(int capacity) {
    this(List.of(), capacity);
  }

  private ElitePool(List<T> members, int capacity) {
    this.members = new ArrayList<>(members);
    this.capacity = capacity;
  }

  /** A pool with the same members, which a lane can change on its own. */
  public ElitePool<T> copy() {
    return new ElitePool<>(members, capacity);
  }

  /** The members, best first, as a view. */
  public List<T> members() {
    return Collections.unmodifiableList(members);
  }

  /** Whether a newcomer must push a member out to get in. */
  public boolean isFull() {
    return members.size() == capacity;
  }

  /** The better of two random members. The pool must not be empty. */
  public T pick(SplittableRandom random) {
    return members.get(Math.min(random.nextInt(members.size()), random.nextInt(members.size())));
  }

  /**
   * Adds a solution, unless a better member lies within the radius or the pool is full of better
   * ones. The other members within the radius leave, so the pool may shrink.
   *
   * @return whether the newcomer got in
   */
  public boolean add(T newcomer, int radius, Budget budget) {
    if (isFull() && members.get(capacity - 1).beats(newcomer)) {
      return false;
    }
    int position = 0;
    for (; position < members.size() && members.get(position).beats(newcomer); position++) {
      if (members.get(position).distance(newcomer) <= radius) {
        budget.spend(newcomer.distanceWork(position));
        return false;
      }
    }
    budget.spend(newcomer.distanceWork(members.size()));
    members.subList(position, members.size()).removeIf(m -> m.distance(newcomer) <= radius);
    members.add(position, newcomer);
    if (members.size() > capacity) {
      members.remove(capacity);
    }
    return true;
  }

  /** The mean distance from each solution of a list to the next, as a scale for the radius. */
  public static <T extends Member<T>> double spread(List<T> solutions) {
    double spread = 0;
    for (int k = 1; k < solutions.size(); k++) {
      spread += solutions.get(k).distance(solutions.get(k - 1)) / (solutions.size() - 1.0);
    }
    return spread;
  }
}
