package dev.vicinity.engine;

/** Keeps the causes of a wave's removals: for explanations, or at the root of a live engine. */
interface WaveCauses {
  void beginWave(Worker caller);

  /** A rule's tracker has had its turn, and may have failed. */
  void planned(PostedRule posted, Delta tracked, boolean failed);

  /** Applies the removals of the trackers. */
  boolean applyTracked(Delta tracked);

  void makeRoom(int jobs);

  /** Runs a job on its worker, and keeps what it read if that matters. */
  boolean filter(int job, PostedRule posted, Filter filter, Domains domains, Worker worker);

  /** Applies the removals of a job. */
  boolean apply(int job, PostedRule posted, Worker worker, int from, int to);

  /** Records the failure of a job. */
  default void fail(int job, PostedRule posted, Worker worker, int from, int to) {}
}
