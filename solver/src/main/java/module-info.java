/** Models, and the search that solves them. */
@SuppressWarnings("requires-automatic")
module vicinity.solver {
  requires transitive vicinity.filters;
  requires it.unimi.dsi.fastutil.core;
  requires vicinity.graph;
  requires vicinity.parallel;
  requires static org.jspecify;

  exports dev.vicinity.solver;
}
