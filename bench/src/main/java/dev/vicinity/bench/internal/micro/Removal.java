package dev.vicinity.bench.internal.micro;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;

/** The three forms in which a domain that starts at 0 can lose a value. */
public enum Removal {
  BOUND(1000, 0),
  /** A hole in a domain that fits one word. */
  BIT(60, 30),
  /** A hole in a wide domain. */
  GAP(1000, 500);

  private final int max;

  final int value;

  Removal(int max, int value) {
    this.max = max;
    this.value = value;
  }

  /** A one-thread engine with so many variables, numbered from 0, that no rule watches. */
  Engine engine(int variables) {
    Engine engine = new Engine(Micro.options(1, false));
    for (int variable = 0; variable < variables; variable++) {
      engine.newVariable(0, max);
    }
    return engine;
  }

  /** Checks that the variables have all lost the value and no other, or have all their values. */
  void verify(Domains domains, int variables, boolean removed) {
    for (int variable = 0; variable < variables; variable++) {
      Micro.check(
          domains.contains(variable, value) != removed
              && domains.size(variable) == (removed ? max : max + 1),
          removed ? "a removal was not applied" : "a removal was not undone");
    }
  }
}
