/** A harness that checks any constraint against brute force. */
@SuppressWarnings("requires-automatic")
module vicinity.testkit {
  requires it.unimi.dsi.fastutil.core;
  requires transitive vicinity.engine;
  requires static org.jspecify;

  exports dev.vicinity.testkit;
}
