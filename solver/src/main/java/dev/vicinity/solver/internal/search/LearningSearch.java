package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Engine;
import dev.vicinity.engine.internal.Learning;
import dev.vicinity.solver.internal.model.Dominance;
import dev.vicinity.solver.internal.model.RestartPolicy;
import dev.vicinity.solver.internal.model.Stage;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Lazy clause generation (Ohrimenko, Stuckey and Codish, 2009) on the engine: decide, propagate,
 * learn a nogood from each failure and jump back, and restart on Luby's sequence. Literals are
 * never listed in advance, so nothing is sized by a domain.
 *
 * <p>The levels that are open as a search begins are its assumptions. Nogoods hold without them,
 * under the root's cap on the cost, and so outlive the search, unless it is begun locally.
 */
final class LearningSearch {
  private static final int FAILURES_PER_RUN = 64;
  private static final int STEPS_PER_UNIT = 32;

  /** A longer jump would undo much that has nothing to do with the failure, and is cut short. */
  private static final int LONGEST_JUMP = 512;

  /** What a search's owner may add to it. */
  interface Coach {
    Coach NONE = new Coach() {};

    /**
     * Called between runs, with no decision standing, and it may change the root.
     *
     * @return the first decision of the run, which ends once that is refuted, or {@link
     *     Activity#NONE}
     */
    default long restarted() {
      return Activity.NONE;
    }

    default void learned(LongList nogood, int levels) {}
  }

  final Decisions decisions;

  private final Space space;
  private final Engine engine;
  private final Learning learning;
  private final Coach coach;

  /** The nogoods of one literal that were learned under assumptions, until the root takes them. */
  private final LongArrayList units = new LongArrayList();

  private int failuresPerRun = FAILURES_PER_RUN;
  private int floor;
  private long lead = Activity.NONE;
  private long failures;
  private long literals;
  private long runs;
  private long runStart;
  private long runEnd;
  private boolean alive;
  private boolean local;

  /** Takes a space with explanations. Call {@link #settleRoot} and then {@link #begin}. */
  LearningSearch(Space space, Dominance dominance, List<Stage> stages, Coach coach) {
    this.space = space;
    this.coach = coach;
    engine = space.engine;
    learning = space.learning();
    learning.limitLog();
    decisions = new Decisions(space, dominance, stages);
  }

  /** Draws how often it restarts and how it ranks literals, so that it goes a way of its own. */
  void vary(SplittableRandom random) {
    failuresPerRun = random.nextInt(FAILURES_PER_RUN / 2, 2 * FAILURES_PER_RUN);
    decisions.activity.vary(random);
  }

  /** Leaves all levels, and propagates the root under the cap. Returns whether that holds. */
  boolean settleRoot() {
    backtrack(0);
    learning.dropLocal();
    local = false;
    for (int i = 0; i < units.size(); i++) {
      learning.add(units.elements(), i, i + 1, 1);
    }
    units.clear();
    boolean consistent = space.propagate();
    if (consistent && learning.isFull()) {
      learning.settleRoot();
      learning.reduce();
      consistent = space.propagate();
    }
    if (consistent) {
      learning.settleRoot();
    }
    return consistent;
  }

  /** Begins a search under the levels that are open. */
  void begin() {
    floor = engine.depth();
    alive = space.propagateUncapped() && restart();
  }

  /** The same, with shorter nogoods that hold only under those levels, and go when they do. */
  void beginLocally() {
    learning.learnLocally();
    local = true;
    begin();
  }

  /**
   * Goes on until the budget's work reaches a mark, or the failures of its life do. When solved,
   * the space is at the solution. Under assumptions, it also stops when the root needs settling.
   */
  Verdict run(long until, long mostFailures) {
    while (alive || engine.depth() > floor) {
      if (!alive) {
        if (!learn()) {
          return Verdict.REFUTED;
        }
      } else if (space.budget.work() >= until
          || failures >= mostFailures
          || (floor > 0 && isFull())) {
        return Verdict.UNDECIDED;
      } else if (isRunOver()) {
        alive = restart();
      } else if (!decide()) {
        return Verdict.SOLVED;
      }
    }
    return Verdict.REFUTED;
  }

  /** Takes back all decisions, so that the caller may add to the assumptions and begin again. */
  void retreat() {
    backtrack(floor);
  }

  /** The mean number of literals in the nogoods of its life. */
  double meanLength() {
    return (double) literals / Math.max(1, failures);
  }

  /** The failures of its life. */
  long failures() {
    return failures;
  }

  /** Whether it has more nogoods than it should keep, which only the root can mend. */
  boolean isFull() {
    return learning.isFull();
  }

  /** A run has at least as many failures as levels, which pays for the next descent. */
  private boolean isRunOver() {
    return (failures >= runEnd && failures - runStart >= (engine.depth() - floor) / 2)
        || isFull()
        || (lead != Activity.NONE && engine.depth() == floor && learning.isFalse(lead));
  }

  private boolean restart() {
    backtrack(floor);
    runStart = failures;
    runEnd = failures + failuresPerRun * RestartPolicy.luby(++runs);
    if (floor == 0 && !settleRoot()) {
      return false;
    }
    lead = coach.restarted();
    return floor > 0 || settleRoot();
  }

  /** Returns false if nothing is left to decide. */
  private boolean decide() {
    boolean leading = lead != Activity.NONE && engine.depth() == floor && !learning.isTrue(lead);
    long literal = leading ? lead : decisions.next(engine.depth());
    if (literal == Activity.NONE) {
      return false;
    }
    engine.push();
    learning.impose(literal);
    enterNode();
    return true;
  }

  /** Returns false if the failure rests on the assumptions alone. */
  private boolean learn() {
    failures++;
    if (!learning.analyse(floor, decisions.activity)) {
      return false;
    }
    LongList nogood = learning.nogood();
    literals += nogood.size();
    int jump = Math.max(floor, learning.jump());
    int depth = learning.level() - jump > LONGEST_JUMP ? learning.level() - 1 : jump;
    backtrack(depth);
    if (nogood.size() == 1 && depth > 0 && !local) {
      units.add(nogood.getLong(0));
    }
    decisions.refuted(nogood.getLong(0));
    coach.learned(nogood, learning.levels());
    learning.learn();
    enterNode();
    return true;
  }

  private void enterNode() {
    long units = decisions.activity.steps / STEPS_PER_UNIT;
    decisions.activity.steps -= units * STEPS_PER_UNIT;
    space.budget.spend(units);
    alive = space.count(space.propagateUncapped());
  }

  private void backtrack(int depth) {
    while (engine.depth() > depth) {
      engine.pop();
    }
    decisions.restore(depth);
  }
}
