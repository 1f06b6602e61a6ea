package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.solver.internal.model.Groups;
import dev.vicinity.solver.internal.model.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** What each variable is to the constraints, which must all be {@link Divisible}. Immutable. */
public final class VariableRoles {
  public final Problem problem;

  /** The variables that keep their values: the fixed ones, and those that tasks depend on. */
  public final BitSet pinned;

  /** The other variables whose values every constraint only tells apart. */
  public final BitSet labels = new BitSet();

  /** The variables that any constraint takes as labels, even if they are pinned. */
  public final BitSet possibleLabels = new BitSet();

  /** The constraints whose labels are numbers to another. They cannot be cut down. */
  final BitSet whole = new BitSet();

  /** Each variable's mentions. A mention is a position in the scope of a constraint. */
  private final Groups mentions;

  private final IntArrayList constraintOf = new IntArrayList();
  private final IntArrayList positionOf = new IntArrayList();

  /** Reads every scope once. */
  public VariableRoles(Problem problem) {
    this.problem = problem;
    pinned = problem.sizeVariables();
    pinned.or(problem.startVariables());
    IntStream.range(0, problem.min.length)
        .filter(variable -> problem.min[variable] == problem.max[variable])
        .forEach(pinned::set);
    IntArrayList mentioned = new IntArrayList();
    BitSet asLabel = new BitSet();
    IntArrayList numbers = new IntArrayList();
    for (int number = 0; number < problem.constraints.size(); number++) {
      IntList scope = constraint(number).scope();
      IntList own = constraint(number).labels();
      own.forEach(possibleLabels::set);
      asLabel.set(mentioned.size(), mentioned.size() + own.size());
      numbers.addAll(scope.subList(own.size(), scope.size()));
      for (int position = 0; position < scope.size(); position++) {
        mentioned.add(scope.getInt(position));
        constraintOf.add(number);
        positionOf.add(position);
      }
    }
    mentions = new Groups(mentioned.toIntArray(), problem.min.length);
    labels.or(possibleLabels);
    labels.andNot(pinned);
    // A constraint's labels are renamed together, so if one is a number elsewhere, all are.
    while (!numbers.isEmpty()) {
      int variable = numbers.popInt();
      if (labels.get(variable)) {
        labels.clear(variable);
        mentions.forEach(
            variable,
            mention -> {
              int number = constraintOf.getInt(mention);
              if (asLabel.get(mention) && !whole.get(number)) {
                whole.set(number);
                numbers.addAll(constraint(number).labels());
              }
            });
      }
    }
  }

  /** The constraint of a number. */
  public Divisible constraint(int number) {
    return (Divisible) problem.constraints.get(number);
  }

  @SuppressWarnings("ReferenceEquality") // Constraints have no other equality.
  IntStream positionsIn(Divisible constraint, int variable) {
    return Arrays.stream(mentions.members, mentions.first[variable], mentions.first[variable + 1])
        .filter(mention -> constraint(constraintOf.getInt(mention)) == constraint)
        .map(positionOf::getInt);
  }

  /** The positions of some variables, by the number of each constraint on any of them. */
  public Map<Integer, IntList> positionsOf(IntList variables) {
    Map<Integer, IntList> found = new LinkedHashMap<>();
    for (int variable : variables.toIntArray()) {
      mentions.forEach(
          variable,
          mention ->
              found
                  .computeIfAbsent(constraintOf.getInt(mention), unused -> new IntArrayList())
                  .add(positionOf.getInt(mention)));
    }
    return found;
  }
}
