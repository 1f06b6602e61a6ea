/** A harness that checks any constraint against brute force. */
module vicinity.testkit {
  requires transitive vicinity.engine;
  requires static org.jspecify;

  exports dev.vicinity.testkit;
}
