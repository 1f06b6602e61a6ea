package dev.vicinity.solver.internal.improve.lns;

import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Problem;
import dev.vicinity.solver.internal.model.Term;
import dev.vicinity.solver.internal.model.globals.Disequalities;
import dev.vicinity.solver.internal.model.globals.Divisible;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** What each variable is to the constraints and to a maximum. It is immutable. */
final class VariableRoles {
  final Problem problem;

  /** The variables that keep their values: the fixed ones, and those that tasks depend on. */
  final BitSet pinned = new BitSet();

  /** The variables whose values every constraint only tells apart. */
  final BitSet labels = new BitSet();

  /** The variables of the maximum, and the greatest offset of each. */
  final BitSet counted = new BitSet();

  final int[] offset;

  /** Each variable's mentions. A mention is a position in the scope of a constraint. */
  final Groups mentions;

  final int[] constraintOf;
  final int[] positionOf;

  VariableRoles(Problem problem) {
    this.problem = problem;
    offset = new int[problem.min.length];
    for (int k = 0; k < problem.objective.variables().size(); k++) {
      int variable = problem.objective.variables().getInt(k);
      int own = problem.objective.offsets().getInt(k);
      offset[variable] = counted.get(variable) ? Math.max(own, offset[variable]) : own;
      counted.set(variable);
    }
    IntArrayList variables = new IntArrayList();
    IntArrayList constraints = new IntArrayList();
    IntArrayList positions = new IntArrayList();
    for (int number = 0; number < problem.constraints.size(); number++) {
      IntList scope = problem.constraints.get(number).scope();
      for (int position = 0; position < scope.size(); position++) {
        variables.add(scope.getInt(position));
        constraints.add(number);
        positions.add(position);
      }
    }
    mentions = new Groups(variables.toIntArray(), offset.length);
    constraintOf = constraints.toIntArray();
    positionOf = positions.toIntArray();
    pin();
    findLabels();
  }

  /** About what it costs to index a solution. */
  static long fee(Problem problem) {
    long fee = 6L * problem.min.length + problem.useTask.length;
    for (Constraint constraint : problem.constraints) {
      fee += 4 + (constraint instanceof Disequalities graph ? graph.from.length : 0);
    }
    return fee;
  }

  private void pin() {
    IntStream.range(0, offset.length)
        .filter(v -> problem.min[v] == problem.max[v])
        .forEach(pinned::set);
    Arrays.stream(problem.start).forEach(pinned::set);
    for (int[] terms :
        List.of(problem.duration, problem.presence, problem.useHeight, problem.capacity)) {
      Arrays.stream(terms).filter(Term::isVariable).map(Term::variable).forEach(pinned::set);
    }
  }

  /** A constraint's labels are renamed together, so if one is a number elsewhere, all are. */
  private void findLabels() {
    List<IntList> groups =
        problem.constraints.stream()
            .map(c -> c instanceof Divisible each ? each.labels() : IntList.of())
            .toList();
    groups.forEach(group -> group.forEach(labels::set));
    labels.andNot(pinned);
    IntArrayList numbers = new IntArrayList();
    for (int variable : labels.stream().toArray()) {
      mentions.forEach(
          variable,
          mention -> {
            if (positionOf[mention] >= groups.get(constraintOf[mention]).size()) {
              demote(variable, numbers);
            }
          });
    }
    BitSet demoted = new BitSet();
    while (!numbers.isEmpty()) {
      mentions.forEach(
          numbers.popInt(),
          mention -> {
            int number = constraintOf[mention];
            if (positionOf[mention] < groups.get(number).size() && !demoted.get(number)) {
              demoted.set(number);
              groups.get(number).forEach(variable -> demote(variable, numbers));
            }
          });
    }
  }

  private void demote(int variable, IntArrayList numbers) {
    if (labels.get(variable)) {
      labels.clear(variable);
      numbers.add(variable);
    }
  }
}
