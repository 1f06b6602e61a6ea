/** Propagation with no search, and the contracts that a constraint implements. */
@SuppressWarnings({"module", "requires-automatic"})
module vicinity.engine {
  requires it.unimi.dsi.fastutil.core;
  requires vicinity.graph;
  requires vicinity.parallel;
  requires static org.jspecify;

  exports dev.vicinity.engine;
  exports dev.vicinity.engine.internal to
      vicinity.choco,
      vicinity.filters,
      vicinity.solver,
      vicinity.testkit;
}
