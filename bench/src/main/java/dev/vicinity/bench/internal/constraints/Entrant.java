package dev.vicinity.bench.internal.constraints;

import dev.vicinity.engine.Decomposition;

/** Who is timed: Vicinity under the decomposition of the same name, or Choco. */
public enum Entrant {
  AUTO,
  GLOBAL,
  COMPONENTS,
  NEIGHBOURHOOD,
  VALUE,
  VALUE_GROUPS,
  CHOCO;

  /** Builds the model and propagates at the root. */
  Player load(Instance instance) {
    return this == CHOCO
        ? new ChocoPlayer(instance)
        : new VicinityPlayer(instance, Decomposition.valueOf(name()));
  }

  /** Whether this is one of the decompositions that split a scope, and that AUTO chooses among. */
  boolean splits() {
    return this != AUTO && this != GLOBAL && this != CHOCO;
  }
}
