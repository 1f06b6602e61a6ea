package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Engine;

/** An objective in an engine. A search caps it, and propagation raises its least value. */
interface Cost {
  /** The least cost that the present domains allow. */
  long min();

  /** The cap. */
  long max();

  /** Lowers the cap until the present level is popped. */
  void removeAbove(long value);

  /** A cost that one of the engine's variables bounds from above. */
  record Variable(Engine engine, int variable) implements Cost {
    @Override
    public long min() {
      return engine.domains().min(variable);
    }

    @Override
    public long max() {
      return engine.domains().max(variable);
    }

    @Override
    public void removeAbove(long value) {
      engine.removeAbove(variable, value);
    }
  }
}
