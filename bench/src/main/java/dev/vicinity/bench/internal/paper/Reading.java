package dev.vicinity.bench.internal.paper;

import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Status;
import dev.vicinity.solver.Task;
import org.jspecify.annotations.Nullable;

/**
 * What one run gave. Only the nodes mean anything unless it is solved.
 *
 * @param seconds from the call of the solver to its first solution
 * @param digest a hash of the first solution's starts
 * @param objective of the best solution
 */
record Reading(
    boolean solved, double seconds, long digest, long nodes, int objective, boolean proved) {
  /** Opens a child's line, since its JVM may print others. */
  static final String PREFIX = "reading ";

  static Reading unsolved(long nodes) {
    return new Reading(false, 0, 0, nodes, 0, false);
  }

  static Reading of(Model model, @Nullable Result first, Result last) {
    if (last.status() == Status.INFEASIBLE) {
      throw new IllegalStateException("a feasible instance was called infeasible");
    }
    long nodes = last.statistics().nodes();
    if (first == null) {
      return unsolved(nodes);
    }
    long digest = 0;
    for (Task task : model.tasks()) {
      digest = digest * 1_000_003 + first.start(task);
    }
    return new Reading(
        true,
        last.statistics().firstSolutionSeconds().orElseThrow(),
        digest,
        nodes,
        last.objective().orElse(0),
        last.status() == Status.OPTIMAL);
  }

  /** The inverse of {@link #line}. */
  static Reading parse(String line) {
    String[] words = line.substring(PREFIX.length()).split(" ", -1);
    return new Reading(
        Boolean.parseBoolean(words[0]),
        Double.parseDouble(words[1]),
        Long.parseLong(words[2]),
        Long.parseLong(words[3]),
        Integer.parseInt(words[4]),
        Boolean.parseBoolean(words[5]));
  }

  String line() {
    return PREFIX
        + "%s %s %s %s %s %s".formatted(solved, seconds, digest, nodes, objective, proved);
  }
}
