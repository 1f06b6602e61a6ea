package dev.vicinity.solver.internal.search;

import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.Stage;
import java.util.List;

/** Walks the solutions of a problem with no tasks that differ on the variables of some stages. */
public final class Solutions {
  private final Staged brancher;
  private final DepthFirst search;
  private boolean solved;

  /** Propagates a fresh space at its root. The last stage takes least values in order. */
  public Solutions(Space space, Dominance dominance, List<Stage> stages, long seed) {
    Brancher starts = Branching.INPUT_ORDER.brancher(space);
    brancher = new Staged(space, stages, dominance.contested, starts, seed);
    brancher.halveLastStage();
    search = new DepthFirst(space, brancher);
  }

  /** Moves the space to the next solution, and returns false if none is left. */
  public boolean advance() {
    if (solved) {
      search.reject(brancher.depthOfStages(search.depth()));
    }
    solved = search.run(Long.MAX_VALUE) == DepthFirst.State.SOLVED;
    return solved;
  }
}
