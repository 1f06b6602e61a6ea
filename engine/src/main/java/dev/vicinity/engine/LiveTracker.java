package dev.vicinity.engine;

/**
 * A tracker that a live engine can use. At depth 0, {@link #update} also gets new items and those
 * whose domains have widened. It must ask for a recheck of any that could be pruned, and must leave
 * failing to {@link #finish}, since a later update may make room.
 */
public interface LiveTracker extends Tracker {
  /**
   * Follows the updates of each wave, even if there were none. It deduces what rests on the whole
   * state, such as the least capacity.
   *
   * @param stretch where to spread over the part of the state that this follows from, if not all
   * @return false if there is no solution
   */
  boolean finish(Domains domains, Delta delta, Impact stretch);

  /** Takes an item out of the state, at depth 0. It may have had no update yet. */
  void remove(int item);

  /** Spreads over where the state holds something of an item, as of its last update. */
  void footprint(int item, Impact stretch);

  /**
   * Spreads over the part of the state that a filter's removal from an item follows from. The
   * domains are as the filter saw them. Any worker may ask.
   */
  void support(int item, int variable, long from, long to, Domains domains, Impact stretch);
}
