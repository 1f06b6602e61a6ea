package dev.vicinity.testkit;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What remains after some edits, kept with no engine. */
final class LiveModel {
  static final int NONE = -1;

  /** The live engine's id for each variable, or {@link #NONE}. */
  final int[] ids;

  /** The constraint's number for each item, or {@link #NONE}. */
  final int[] numbers;

  final List<Statement> statements = new ArrayList<>();
  final int[] ownVariables;
  boolean posted;
  private final LiveInstance instance;

  /** The ends of each variable's range, or nothing while it has the instance's values. */
  private final int[][] ranges;

  LiveModel(LiveInstance instance) {
    this.instance = instance;
    ids = new int[instance.domains.length];
    numbers = new int[instance.uses.length];
    Arrays.fill(ids, NONE);
    Arrays.fill(numbers, NONE);
    ranges = new int[ids.length][0];
    ownVariables = instance.ownVariables();
  }

  void redeclare(int variable, int min, int max) {
    ranges[variable] = new int[] {min, max};
    statements.removeIf(each -> each.isChange() && each.variables().contains(variable));
  }

  void release(int variable) {
    ids[variable] = NONE;
    ranges[variable] = new int[0];
    statements.removeIf(each -> each.variables().contains(variable));
  }

  /** The items that are present, in order. */
  int[] items() {
    return IntStream.range(0, numbers.length).filter(item -> numbers[item] != NONE).toArray();
  }

  boolean isConstrained(int variable) {
    IntStream ofItems = Arrays.stream(items()).flatMap(item -> Arrays.stream(instance.uses[item]));
    return posted
        && IntStream.concat(Arrays.stream(ownVariables), ofItems).anyMatch(v -> v == variable);
  }

  /** Builds what remains in a static engine with no variables, and returns their ids. */
  int[] addTo(Engine fresh) {
    int[] variables = new int[ids.length];
    for (int i = 0; i < ids.length; i++) {
      if (ids[i] == NONE) {
        variables[i] = NONE;
      } else if (ranges[i].length == 0) {
        variables[i] = fresh.newVariableOf(instance.domains[i]);
      } else {
        variables[i] = fresh.newVariable(ranges[i][0], ranges[i][1]);
      }
    }
    if (posted) {
      int[] inOrder =
          Arrays.stream(items())
              .boxed()
              .sorted(Comparator.comparingInt(item -> numbers[item]))
              .mapToInt(Integer::intValue)
              .toArray();
      fresh.post(instance.builder.build(fresh, variables.clone(), inOrder));
    }
    statements.forEach(statement -> statement.post(fresh, variables));
    return variables;
  }

  static Engine freshEngine() {
    return new Engine(Search.SERIAL.withDecomposition(Decomposition.GLOBAL));
  }

  /** A released variable counts as 0. */
  boolean accepts(int[] tuple) {
    return statements.stream().allMatch(statement -> statement.allows(tuple))
        && (!posted || instance.meaning.holds(items(), tuple.clone()));
  }

  /** The solutions by brute force, unless that takes more than so many assignments. */
  Optional<List<int[]>> solutions(int most) {
    int[][] values = new int[ids.length][];
    long assignments = 1;
    for (int i = 0; i < ids.length; i++) {
      int[] range = ranges[i];
      if (range.length > 0 && (long) range[1] - range[0] > most) {
        return Optional.empty();
      }
      int[] declared =
          range.length == 0
              ? instance.domains[i]
              : IntStream.rangeClosed(range[0], range[1]).toArray();
      values[i] = ids[i] == NONE ? new int[1] : afterChanges(i, declared);
      assignments *= values[i].length;
      if (assignments > most) {
        return Optional.empty();
      }
    }
    return Optional.of(BruteForce.solutions(values, this::accepts));
  }

  private int[] afterChanges(int variable, int[] declared) {
    List<Statement> changes =
        statements.stream().filter(each -> each.variables().equals(List.of(variable))).toList();
    int[] tuple = new int[ids.length];
    return Arrays.stream(declared)
        .filter(
            value -> {
              tuple[variable] = value;
              return changes.stream().allMatch(change -> change.allows(tuple));
            })
        .toArray();
  }
}
