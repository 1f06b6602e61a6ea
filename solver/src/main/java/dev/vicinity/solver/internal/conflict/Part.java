package dev.vicinity.solver.internal.conflict;

import dev.vicinity.solver.internal.model.CapacityPeriod;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Exclusion;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Some of a problem's tasks, with the precedences among them and no objective. Leaving out a task
 * or a demand only ever makes a schedule easier to find.
 *
 * @param source each task's index in the whole problem
 */
record Part(Problem problem, IntList source) {
  private static final int DROPPED = -1;

  static Part whole(Problem problem) {
    return new Part(problem, IntArrayList.toList(IntStream.range(0, problem.tasks())));
  }

  int size() {
    return source.size();
  }

  /** About what it costs to copy. */
  long weight() {
    return (long) problem.min.length
        + problem.capacity.length
        + problem.useTask.length
        + problem.linkFrom.length
        + problem.shifts.size();
  }

  /** The resources that the tasks use. */
  IntList resources() {
    BitSet used = new BitSet();
    Arrays.stream(problem.useResource).forEach(used::set);
    return IntArrayList.toList(used.stream());
  }

  /** Drops the tasks that have these indexes in the whole problem. */
  Part without(IntSet leaving) {
    IntStream rest = IntStream.range(0, size()).filter(t -> !leaving.contains(source.getInt(t)));
    return keeping(IntArrayList.toList(rest), resource -> true);
  }

  /** Whether a calendar ever offers less than the usual capacity. */
  boolean hasCuts() {
    return problem.shifts.stream().anyMatch(this::isCut);
  }

  /** The same tasks, with never less than the usual capacities. */
  Part withoutCuts() {
    IntList all = IntArrayList.toList(IntStream.range(0, size()));
    return keeping(all, resource -> true, shift -> !isCut(shift));
  }

  private boolean isCut(CapacityPeriod shift) {
    return shift.capacity() < problem.usualCapacity(shift.resource());
  }

  /** Keeps some tasks, in the order given, and their demands on some resources. */
  Part keeping(IntList tasks, IntPredicate resources) {
    return keeping(tasks, resources, shift -> true);
  }

  private Part keeping(IntList tasks, IntPredicate resources, Predicate<CapacityPeriod> shifts) {
    Columns columns = new Columns();
    IntUnaryOperator variables = variables(columns);
    IntUnaryOperator terms =
        term -> Term.isVariable(term) ? Term.of(variables.applyAsInt(Term.variable(term))) : term;
    int[] renumbered = new int[problem.tasks()];
    Arrays.fill(renumbered, DROPPED);
    for (int task : tasks) {
      renumbered[task] = columns.start.size();
      columns.taskName.add(problem.taskName.get(task));
      columns.start.add(variables.applyAsInt(problem.start[task]));
      columns.duration.add(terms.applyAsInt(problem.duration[task]));
      columns.presence.add(terms.applyAsInt(problem.presence[task]));
      columns.deadline.add(problem.deadline[task]);
    }
    copyResources(columns, renumbered, terms, resources);
    columns.shifts.removeIf(shifts.negate());
    copyLinks(columns, renumbered);
    problem.constraints.forEach(constraint -> columns.constraints.add(() -> constraint));
    return new Part(
        new Problem(columns), IntArrayList.toList(tasks.intStream().map(source::getInt)));
  }

  /** Copies variables as they are asked for, or all in place if a constraint names any. */
  private IntUnaryOperator variables(Columns columns) {
    if (!problem.constraints.isEmpty()) {
      columns.min.addElements(0, problem.min);
      columns.max.addElements(0, problem.max);
      return variable -> variable;
    }
    int[] copies = new int[problem.min.length];
    Arrays.fill(copies, DROPPED);
    return variable -> {
      if (copies[variable] == DROPPED) {
        copies[variable] = columns.addVariable(problem.min[variable], problem.max[variable]);
      }
      return copies[variable];
    };
  }

  /** Every resource keeps its index, and so an exclusion its name. */
  private void copyResources(
      Columns columns, int[] renumbered, IntUnaryOperator terms, IntPredicate wanted) {
    for (int resource = 0; resource < problem.capacity.length; resource++) {
      if (problem.isExclusion(resource)) {
        columns.exclusions.add(new Exclusion(new IntArrayList(), problem.isStrict(resource)));
      } else {
        columns.resourceName.add(problem.resourceName.get(resource));
        columns.capacity.add(terms.applyAsInt(problem.usualCapacity(resource)));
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
        columns.useTask.add(task);
        columns.useResource.add(resource);
        columns.useHeight.add(terms.applyAsInt(problem.useHeight[use]));
      }
    }
    problem.shifts.stream().filter(s -> used.get(s.resource())).forEach(columns.shifts::add);
  }

  private void copyLinks(Columns columns, int[] renumbered) {
    for (int link = 0; link < problem.linkFrom.length; link++) {
      int from = renumbered[problem.linkFrom[link]];
      int to = renumbered[problem.linkTo[link]];
      if (from != DROPPED && to != DROPPED) {
        columns.linkFromEnd.set(columns.linkFrom.size(), problem.linkFromEnd.get(link));
        columns.linkFrom.add(from);
        columns.linkTo.add(to);
        columns.linkLag.add(problem.linkLag[link]);
      }
    }
  }
}
