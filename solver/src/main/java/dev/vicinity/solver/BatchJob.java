package dev.vicinity.solver;

import java.util.concurrent.CompletionException;
import java.util.function.Function;

/**
 * One instance of {@link Solver#solveAll}. It builds its model, has it solved and deals with the
 * result, so that only the running jobs' models are in memory. Jobs run on several threads at once.
 */
@FunctionalInterface
public interface BatchJob {
  /**
   * Does the job. It is called a second time, with no other job running, if it runs out of memory
   * beside others.
   *
   * @param solver solves a model with the batch's options and threads, until this method returns
   */
  void run(Function<Model, Result> solver) throws Exception;

  /** Takes what {@link #run} threw. By default it is passed on to the batch's caller. */
  default void onFailure(Throwable failure) {
    throw new CompletionException(failure);
  }

  /**
   * Estimates the heap that the job needs, by default 0. Jobs run together only while their
   * estimates total at most three quarters of the heap, and a larger one runs alone.
   */
  default long bytes() {
    return 0;
  }
}
