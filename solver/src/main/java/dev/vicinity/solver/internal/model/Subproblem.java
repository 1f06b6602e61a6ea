package dev.vicinity.solver.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Copies a part of a problem. Leaving out a task, a demand or a constraint only ever relaxes it.
 */
public final class Subproblem {
  private static final int DROPPED = -1;

  private final Problem problem;
  private final Columns columns = new Columns();
  private final int[] renumbered;

  /** Each variable's copy, or null if all keep their numbers. */
  private final int @Nullable [] copies;

  private Subproblem(Problem problem, boolean compact) {
    this.problem = problem;
    renumbered = new int[problem.tasks()];
    Arrays.fill(renumbered, DROPPED);
    copies = compact ? new int[problem.min.length] : null;
    if (copies == null) {
      columns.min.addElements(0, problem.min);
      columns.max.addElements(0, problem.max);
    } else {
      Arrays.fill(copies, DROPPED);
    }
  }

  /**
   * Some tasks, the listed ones first, with the links among them, all resources and variables, some
   * constraints and no objective.
   */
  public static Columns of(Problem problem, IntList tasks, List<Constraint> constraints) {
    Columns columns = new Subproblem(problem, false).copy(tasks, resource -> true);
    constraints.forEach(constraint -> columns.constraints.add(() -> constraint));
    return columns;
  }

  /**
   * The same with the demands on some resources alone, and all constraints. If there are none, it
   * has only the variables that it needs.
   */
  public static Columns compact(Problem problem, IntList tasks, IntPredicate resources) {
    Columns columns = new Subproblem(problem, problem.constraints.isEmpty()).copy(tasks, resources);
    problem.constraints.forEach(constraint -> columns.constraints.add(() -> constraint));
    return columns;
  }

  private Columns copy(IntList tasks, IntPredicate resources) {
    for (int k = 0; k < tasks.size(); k++) {
      int task = tasks.getInt(k);
      columns.unlisted += task < problem.listedTasks ? 0 : 1;
      renumbered[task] =
          columns.addTask(
              problem.taskName.get(task),
              variable(problem.start[task]),
              term(problem.duration[task]),
              problem.deadline[task],
              term(problem.presence[task]));
    }
    copyResources(resources);
    for (int link = 0; link < problem.linkFrom.length; link++) {
      int from = renumbered[problem.linkFrom[link]];
      int to = renumbered[problem.linkTo[link]];
      if (from != DROPPED && to != DROPPED) {
        columns.addLink(from, to, problem.linkLag[link], problem.linkFromEnd.get(link));
      }
    }
    return columns;
  }

  /** Every resource keeps its index, and so an exclusion its name. */
  private void copyResources(IntPredicate wanted) {
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      if (problem.isExclusion(resource)) {
        columns.exclusions.add(new Exclusion(new IntArrayList(), problem.isStrict(resource)));
      } else {
        columns.addResource(
            problem.resourceName.get(resource), term(problem.usualCapacity(resource)));
      }
    }
    BitSet used = new BitSet();
    for (int use = 0; use < problem.useTask.length; use++) {
      int task = renumbered[problem.useTask[use]];
      int resource = problem.useResource[use];
      if (task == DROPPED || !wanted.test(resource)) {
        continue;
      }
      used.set(resource);
      if (problem.isExclusion(resource)) {
        columns.exclusions.get(resource - columns.capacity.size()).tasks().add(task);
      } else {
        columns.addUse(task, resource, term(problem.useHeight[use]));
      }
    }
    problem.shifts.stream().filter(s -> used.get(s.resource())).forEach(columns.shifts::add);
  }

  private int term(int term) {
    return Term.isVariable(term) ? Term.of(variable(Term.variable(term))) : term;
  }

  private int variable(int variable) {
    if (copies == null) {
      return variable;
    }
    if (copies[variable] == DROPPED) {
      copies[variable] = columns.addVariable(problem.min[variable], problem.max[variable]);
    }
    return copies[variable];
  }
}
