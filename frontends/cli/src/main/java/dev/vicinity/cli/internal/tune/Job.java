package dev.vicinity.cli.internal.tune;

import java.util.Optional;

/**
 * What is to be timed on one file. Settings change the pruning and so the count of work, which
 * makes equal work limits unequal jobs. A job therefore ends at a result.
 */
public interface Job {
  /** The file's name. */
  String file();

  /**
   * Runs the defaults to learn what result to ask of every setting.
   *
   * @param enough how long to let a search improve, if it does not end by itself
   * @return empty if the deadline came before any result
   */
  Optional<Course> survey(long enough, long deadline);
}
