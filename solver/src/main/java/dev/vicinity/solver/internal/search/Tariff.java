package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.Statistics;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Rules;
import java.util.stream.IntStream;

/**
 * Turns an engine's counters into a budget's units, so that a unit takes about as long in every
 * lane. A lane that paid too little would take more than its share of the time, and hold up rounds.
 *
 * @param perStep the price of one of the engine's steps, in fortieths of a unit
 * @param perPass the further price of filtering a whole scope, in units
 */
record Tariff(int perStep, int perPass) {
  private static final int PARTS = 40;

  static final Tariff PLAIN = new Tariff(5, 0);

  /** A search that learns jumps about in memory, which makes each step dearer. */
  static final Tariff EXPLAINED = new Tariff(10, 0);

  /**
   * The engine does not count the walks through a profile that time-tabling and its reasons take.
   */
  private static final int PER_STEP_WITH_PROFILES = 16;

  /** For a long search with explanations. */
  static Tariff ofLane(Problem problem, Rules rules) {
    if (!sharesResource(problem)) {
      return EXPLAINED;
    }
    boolean findsEdges = rules.disjunctive() && rules.strength() == Rules.Strength.EDGE_FINDING;
    return new Tariff(PER_STEP_WITH_PROFILES, findsEdges ? edgeFindingPass(problem) : 0);
  }

  /** Whether some resource can run several tasks at once. */
  static boolean sharesResource(Problem problem) {
    return IntStream.range(0, problem.useTask.length)
        .anyMatch(
            use ->
                2L * problem.least(problem.useHeight[use])
                    <= problem.most(problem.capacity[problem.useResource[use]]));
  }

  /** The engine counts a step for each task of a pass, but edge finding sorts and scans them. */
  private static int edgeFindingPass(Problem problem) {
    int tasks = problem.useTask.length / problem.capacity.length;
    return tasks > ResourceEncoding.SMALL_MACHINE
        ? 0
        : tasks * (Integer.SIZE - Integer.numberOfLeadingZeros(tasks)) / 2;
  }

  /** The price of all that an engine has done. */
  long price(Statistics done) {
    return done.work() * perStep / PARTS + done.globalFilterings() * perPass;
  }
}
