package dev.vicinity.bench.internal.contest;

import java.util.Locale;

/** The solvers whose answers are scored. */
public enum Entrant {
  VICINITY(0),
  CPSAT2(2),
  CPSAT8(8);

  /** CP-SAT's number of workers. Vicinity takes its default, which is every core. */
  final int workers;

  Entrant(int workers) {
    this.workers = workers;
  }

  /** The name on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
