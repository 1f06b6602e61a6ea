package dev.vicinity.solver;

/** The rules that filter each resource. */
public enum Filtering {
  /** The solver chooses. */
  AUTO,
  /** Time-tabling alone. */
  TIMETABLE,
  /** Time-tabling and the energy rules. */
  ENERGY
}
