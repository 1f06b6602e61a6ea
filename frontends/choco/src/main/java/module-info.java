/** A cumulative constraint for Choco 6. */
@SuppressWarnings("requires-automatic")
module vicinity.choco {
  requires transitive org.chocosolver.solver;
  requires transitive vicinity.filters;
  requires it.unimi.dsi.fastutil.core;
  requires static org.jspecify;

  exports dev.vicinity.choco;
}
