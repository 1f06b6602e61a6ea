package dev.vicinity.engine;

/** A tracker that can take in many changed items on several threads. */
public interface BatchTracker extends Tracker {
  /**
   * Leaves the state as an update of each item would. The engine calls it in their place when a
   * wave has many items, however many threads there are.
   *
   * @return false if there is no solution
   */
  boolean update(Batch batch, Domains domains, Delta delta);
}
