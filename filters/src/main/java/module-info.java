/** The constraints that an engine can post. */
@SuppressWarnings({"module", "requires-automatic"})
module vicinity.filters {
  requires transitive vicinity.engine;
  requires it.unimi.dsi.fastutil.core;
  requires vicinity.graph;
  requires static org.jspecify;

  exports dev.vicinity.filters.alldifferent;
  exports dev.vicinity.filters.binpacking;
  exports dev.vicinity.filters.cumulative;
  exports dev.vicinity.filters.diffn;
  exports dev.vicinity.filters.disjunctive;
  exports dev.vicinity.filters.gcc;
  exports dev.vicinity.filters.geost;
  exports dev.vicinity.filters.somedifferent;
  exports dev.vicinity.filters.task;
  exports dev.vicinity.filters.cumulative.internal to
      vicinity.solver;
  exports dev.vicinity.filters.internal to
      vicinity.solver;
  exports dev.vicinity.filters.internal.combinatorial to
      vicinity.solver;
  exports dev.vicinity.filters.internal.function to
      vicinity.solver;
  exports dev.vicinity.filters.internal.horizon to
      vicinity.solver;
  exports dev.vicinity.filters.internal.linear to
      vicinity.solver;
  exports dev.vicinity.filters.internal.logic to
      vicinity.solver;
}
