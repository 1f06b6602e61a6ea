package dev.vicinity.engine;

/** Which subsets of a scope are filtered when an item changes. All keep the same solutions. */
public enum Decomposition {
  /** What the rule favours. For an incremental rule, the items that watch what changed. */
  AUTO,
  /** The whole scope: f_I. */
  GLOBAL,
  /** The item's connected component in the intersection graph: f_cc. */
  COMPONENTS,
  /**
   * The item and its neighbours in the intersection graph: f_vn. An incremental rule gets only the
   * neighbours that reach where its state changed.
   */
  NEIGHBOURHOOD,
  /** For each of the item's values, the items that can take it: f_val. */
  VALUE,
  /** For each of the {@link ValueGroups} that the item reaches, the items that reach it: f_P. */
  VALUE_GROUPS
}
