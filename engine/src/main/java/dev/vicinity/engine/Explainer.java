package dev.vicinity.engine;

/** A {@link Filter} or a {@link Propagator}, as an engine with explanations asks it for reasons. */
public interface Explainer {
  /**
   * Says why it removed some values, failed, or posted a precedence. A filter also answers for its
   * rule's tracker. The question comes on the engine's thread, long after the deed, and may go to
   * another instance of the filter.
   *
   * @return false to be explained by whole domains. For a propagator, they are those of all the
   *     variables that it watches. For a filter, they are those of its subset, or of the whole
   *     scope if its rule has a tracker, and of the variables that its rule watches
   */
  default boolean explain(Reason reason) {
    return false;
  }
}
