package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.internal.Literal;

/** An objective in an engine. A search caps it, and propagation raises its least value. */
interface Cost {
  /** The least cost that the present domains allow. */
  long min();

  /** The cap. */
  long max();

  /** Lowers the cap until the present level is popped. */
  void removeAbove(long value);

  /** Tells a search that learns that no cost below a value is worth a look. At the root. */
  void removeBelow(long value);

  /** The variable that stands for the cost in nogoods. */
  int variable();

  /** A bound on that variable which may still hold, and caps the cost at about a value. */
  long atMost(long value);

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

    @Override
    public void removeBelow(long value) {
      engine.removeBelow(variable, value);
    }

    @Override
    public long atMost(long value) {
      return Literal.atMost(variable, (int) value);
    }
  }
}
