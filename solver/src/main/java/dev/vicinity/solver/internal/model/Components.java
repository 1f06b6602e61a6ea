package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Splits a problem into parts that share no open variable, resource or link. A sum is split with
 * them, and any other objective stays in one part. Each part has all the problem's variables, of
 * which those of the other parts are fixed.
 */
public final class Components {
  /** Every part costs a copy of the variables, so past these numbers some components share one. */
  private static final int MOST_PARTS = 256;

  private static final int MOST_COPIED = 1 << 19;
  private static final int NONE = -1;

  /**
   * One part.
   *
   * @param variables the open variables that it decides
   * @param tasks each task's index in the whole problem
   */
  public record Part(Problem problem, IntList variables, IntList tasks) {}

  private final Problem problem;

  /** A forest over the variables, the tasks, the resources, the objective and all the rest. */
  private final int[] parent;

  private final int firstTask;
  private final int firstResource;
  private final int objective;
  private final int rest;

  /** By constraint, a node of its component. */
  private final int[] anchors;

  private Components(Problem problem) {
    this.problem = problem;
    firstTask = problem.min.length;
    firstResource = firstTask + problem.tasks();
    objective = firstResource + problem.capacity.length;
    rest = objective + 1;
    parent = new int[rest + 1];
    Arrays.setAll(parent, node -> node);
    anchors = problem.constraints.stream().mapToInt(this::joinScope).toArray();
    joinSchedule();
    if (problem.objective.kind() != Objective.Kind.SUM) {
      problem.objective.variables().forEach(variable -> joinVariable(objective, variable));
    }
  }

  /**
   * The parts, or none if there would be only one. A variable in no part is in no constraint.
   * Components with no constraint are easy to solve together, and stay so.
   */
  public static List<Part> of(Problem problem) {
    return problem.constraints.isEmpty() ? List.of() : new Components(problem).split();
  }

  private int joinScope(Constraint constraint) {
    IntList scope = constraint.scope();
    int anchor = scope.intStream().filter(this::isOpen).findFirst().orElse(rest);
    scope.forEach(variable -> joinVariable(anchor, variable));
    return anchor;
  }

  private void joinSchedule() {
    boolean timed = problem.objective.kind() == Objective.Kind.MAKESPAN;
    for (int task = 0; task < problem.tasks(); task++) {
      joinVariable(firstTask + task, problem.start[task]);
      joinTerm(firstTask + task, problem.duration[task]);
      joinTerm(firstTask + task, problem.presence[task]);
      if (timed && task < problem.listedTasks) {
        join(objective, firstTask + task);
      }
    }
    for (int use = 0; use < problem.useTask.length; use++) {
      join(firstResource + problem.useResource[use], firstTask + problem.useTask[use]);
      joinTerm(firstTask + problem.useTask[use], problem.useHeight[use]);
    }
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      joinTerm(firstResource + resource, problem.capacity[resource]);
      if (problem.objective.isPeakOf(resource)) {
        join(objective, firstResource + resource);
      }
    }
    for (int link = 0; link < problem.linkFrom.length; link++) {
      join(firstTask + problem.linkFrom[link], firstTask + problem.linkTo[link]);
    }
  }

  private List<Part> split() {
    int[] partOf = new int[parent.length];
    Arrays.fill(partOf, NONE);
    boolean summed = problem.objective.kind() == Objective.Kind.SUM;
    int own = summed || problem.objective.kind() == Objective.Kind.NONE ? 0 : 1;
    partOf[find(objective)] = own - 1;
    int room = Math.max(2, Math.min(MOST_PARTS, MOST_COPIED / (1 + firstTask)));
    int components = 0;
    for (int anchor : anchors) {
      if (anchor != rest && partOf[find(anchor)] == NONE) {
        partOf[find(anchor)] = own + components++ % room;
      }
    }
    int last = own + Math.min(components, room);
    IntStream needed =
        IntStream.concat(
            IntStream.range(firstTask, firstResource),
            problem.objective.variables().intStream().filter(this::isOpen));
    int[] unplaced = needed.filter(node -> partOf[find(node)] == NONE).toArray();
    Arrays.stream(unplaced).forEach(node -> partOf[find(node)] = last);
    int parts = unplaced.length > 0 ? last + 1 : last;
    if (parts < 2) {
      return List.of();
    }
    // A constraint on fixed variables alone only has to be checked somewhere.
    partOf[rest] = parts - 1;
    return IntStream.range(0, parts)
        .mapToObj(part -> part(node -> partOf[find(node)] == part, summed || part < own))
        .toList();
  }

  private Part part(IntPredicate holds, boolean costed) {
    IntList tasks =
        IntArrayList.toList(
            IntStream.range(0, problem.tasks()).filter(task -> holds.test(firstTask + task)));
    List<Constraint> constraints =
        IntStream.range(0, anchors.length)
            .filter(k -> holds.test(anchors[k]))
            .mapToObj(problem.constraints::get)
            .toList();
    Columns columns = Subproblem.of(problem, tasks, constraints);
    IntList variables = new IntArrayList();
    for (int variable = 0; variable < firstTask; variable++) {
      if (holds.test(variable)) {
        variables.add(variable);
      } else {
        columns.max.set(variable, problem.min[variable]);
      }
    }
    columns.objective = costed ? problem.objective.over(holds) : Objective.NONE;
    return new Part(new Problem(columns), variables, tasks);
  }

  private boolean isOpen(int variable) {
    return problem.min[variable] < problem.max[variable];
  }

  private void joinTerm(int node, int term) {
    if (Term.isVariable(term)) {
      joinVariable(node, Term.variable(term));
    }
  }

  private void joinVariable(int node, int variable) {
    if (isOpen(variable)) {
      join(node, variable);
    }
  }

  private void join(int one, int other) {
    parent[find(other)] = find(one);
  }

  private int find(int node) {
    int root = node;
    while (parent[root] != root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }
}
