/** Jobs on a pool, and the queue between threads. Only Vicinity's own modules use it. */
@SuppressWarnings({"module", "requires-automatic"})
module vicinity.parallel {
  requires org.agrona;
  requires org.jctools.core;
  requires static org.jspecify;

  exports dev.vicinity.parallel.internal to
      vicinity.engine,
      vicinity.solver;
}
