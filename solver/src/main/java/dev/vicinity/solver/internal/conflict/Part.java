package dev.vicinity.solver.internal.conflict;

import dev.vicinity.solver.internal.model.CapacityPeriod;
import dev.vicinity.solver.internal.model.Columns;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Subproblem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Some of a problem's listed tasks, with the precedences among them and no objective. Leaving out a
 * task or a demand only ever makes a schedule easier to find.
 *
 * @param source each task's index in the whole problem
 */
record Part(Problem problem, IntList source) {

  static Part whole(Problem problem) {
    return new Part(problem, IntArrayList.toList(IntStream.range(0, problem.listedTasks)));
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
    IntStream.range(0, problem.useTask.length)
        .filter(use -> problem.useTask[use] < size())
        .forEach(use -> used.set(problem.useResource[use]));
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
    IntList kept = new IntArrayList(tasks);
    IntStream.range(problem.listedTasks, problem.tasks()).forEach(kept::add);
    Columns columns = Subproblem.compact(problem, kept, resources);
    columns.shifts.removeIf(shifts.negate());
    return new Part(
        new Problem(columns), IntArrayList.toList(tasks.intStream().map(source::getInt)));
  }
}
