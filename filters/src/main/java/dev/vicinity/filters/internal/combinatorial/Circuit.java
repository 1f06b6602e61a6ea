package dev.vicinity.filters.internal.combinatorial;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.alldifferent.AllDifferent;

/** The successors of some nodes form one cycle through them all. */
public final class Circuit {
  private Circuit() {}

  /** Posts it, for nodes that are numbered from {@code first}. */
  public static void post(Engine engine, int[] successors, int first) {
    for (int successor : successors) {
      if (!engine.removeBelow(successor, first)
          || !engine.removeAbove(successor, first + (successors.length - 1L))) {
        return;
      }
    }
    if (successors.length > 1) {
      engine.post(new AllDifferent(successors).forwardChecking());
      engine.postPropagator(new Subtours(successors, first));
      engine.postPropagator(new Connectivity(successors, first));
    }
  }
}
