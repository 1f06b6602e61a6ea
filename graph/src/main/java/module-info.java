/** Graphs and indexes that tell which items may meet. Only Vicinity's own modules use it. */
@SuppressWarnings({"module", "requires-automatic"})
module vicinity.graph {
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports dev.vicinity.graph.internal to
      vicinity.engine,
      vicinity.filters,
      vicinity.solver;
}
