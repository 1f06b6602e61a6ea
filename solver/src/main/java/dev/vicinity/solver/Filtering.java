package dev.vicinity.solver;

/** The rules that filter each resource. */
public enum Filtering {
  /** Time-tabling, and the disjunctive rules on tasks that cannot overlap, where they pay. */
  AUTO,
  /** Time-tabling alone. */
  TIMETABLE,
  /** Time-tabling and the energy rules. */
  ENERGY
}
