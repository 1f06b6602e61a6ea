package dev.vicinity.solver.internal.model.arithmetic;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.internal.logic.Parity;
import java.util.Arrays;

/** An odd number of some Booleans are 1. */
public final class OddCount extends Relation {
  /** Takes over the array. */
  public OddCount(int[] booleans, Truth truth) {
    super(booleans, truth);
  }

  @Override
  void post(Engine engine, int[] ids, int truthId) {
    engine.postPropagator(new Parity(ids, truthId));
  }

  @Override
  boolean isTrue(int[] values) {
    return Arrays.stream(variables).map(variable -> values[variable]).sum() % 2 == 1;
  }
}
