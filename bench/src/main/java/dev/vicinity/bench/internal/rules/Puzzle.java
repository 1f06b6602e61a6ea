package dev.vicinity.bench.internal.rules;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.EngineOptions;
import dev.vicinity.engine.Outcome;
import dev.vicinity.engine.Rule;
import dev.vicinity.filters.internal.OptionalRule;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;

/**
 * A model on a bare engine with one thread, and a depth-first search to its first solution. The
 * search takes the variables in the order they were made and the least value first, so a rule can
 * change the number of nodes but not the solution.
 */
final class Puzzle implements AutoCloseable {
  /** How a search ended. */
  enum End {
    SOLVED,
    REFUTED,
    CUT_OFF
  }

  /** A search's end, its nodes with the root, and its solution or else an empty list. */
  record Result(End end, long nodes, List<Integer> solution) {}

  final Engine engine = new Engine(EngineOptions.defaults().withThreads(1));
  private final Set<OptionalRule> omitted;
  private final IntArrayList variables = new IntArrayList();

  Puzzle(Set<OptionalRule> omitted) {
    this.omitted = omitted;
  }

  /** Has the search branch on a variable, after the earlier ones. */
  int branch(int variable) {
    variables.add(variable);
    return variable;
  }

  int variable(int min, int max) {
    return branch(engine.newVariable(min, max));
  }

  /** Posts a constraint through the method that its package keeps to itself. */
  void post(Constraint constraint) {
    try {
      Method method = constraint.getClass().getDeclaredMethod("rules", Engine.class, Set.class);
      method.setAccessible(true);
      List<?> rules = (List<?>) method.invoke(constraint, engine, omitted);
      engine.post(unused -> rules.stream().map(Rule.class::cast).toList());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(constraint.getClass() + " cannot leave a rule out", failure);
    }
  }

  Result search(long mostNodes) {
    Domains domains = engine.domains();
    IntArrayList path = new IntArrayList();
    int next = 0;
    for (long nodes = 1; nodes <= mostNodes; nodes++) {
      if (engine.propagate() == Outcome.CONSISTENT) {
        while (next < variables.size() && domains.isFixed(variables.getInt(next))) {
          next++;
        }
        if (next == variables.size()) {
          return new Result(
              End.SOLVED, nodes, variables.intStream().mapToObj(domains::min).toList());
        }
        path.push(next);
        engine.push();
        engine.fix(variables.getInt(next), domains.min(variables.getInt(next)));
      } else if (path.isEmpty()) {
        return new Result(End.REFUTED, nodes, List.of());
      } else {
        next = path.popInt();
        engine.pop();
        engine.remove(variables.getInt(next), domains.min(variables.getInt(next)));
      }
    }
    return new Result(End.CUT_OFF, mostNodes, List.of());
  }

  @Override
  public void close() {
    engine.close();
  }
}
