package dev.vicinity.cli.internal.tune;

import java.util.Optional;

/** A job whose result is fixed. */
public interface Course {
  /** Says what ends a lap. */
  String aim();

  /** How long the defaults took when the result was fixed. */
  long nanos();

  /** Runs once, and checks the answer outside the time taken. */
  Lap run(Setting setting, long deadline);

  /**
   * Returns the job under another seed, if it has random choices. A setting can send a search down
   * a lucky path, and would take that path again in every repeat of one seed.
   *
   * @return empty if the deadline came first
   */
  default Optional<Course> redraw(int draw, long deadline) {
    return Optional.of(this);
  }
}
