package dev.vicinity.testkit;

import dev.vicinity.testkit.Decomposability.Meaning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Domains that a search may reach, their subsets, and the ways in which those can be at fault. */
final class Narrowing {
  private final int[][] domains;
  private final int[] whole;
  private final List<int[]> subsets;
  private final Meaning meaning;
  private final List<int[]> assignments;

  Narrowing(int[][] domains, int items, List<int[]> subsets, Meaning meaning) {
    this.domains = domains;
    this.subsets = subsets;
    this.meaning = meaning;
    whole = IntStream.range(0, items).toArray();
    assignments = BruteForce.solutions(domains, values -> true);
  }

  /** Definition 2. */
  Optional<String> unsatisfiableSubset() {
    List<int[]> solutions = solutions(whole);
    return subsets.stream()
        .filter(subset -> !solutions.isEmpty() && solutions(subset).isEmpty())
        .findFirst()
        .map(
            subset ->
                "%s is a solution, but the subset %s has none"
                    .formatted(Arrays.toString(solutions.get(0)), set(subset)));
  }

  /** Definition 3. */
  Optional<String> disagreement() {
    for (int[] values : assignments) {
      Optional<int[]> against = subsets.stream().filter(each -> !holds(each, values)).findFirst();
      if (holds(whole, values) == against.isPresent()) {
        return Optional.of(
            Arrays.toString(values)
                + against
                    .map(subset -> " is a solution, but the subset " + set(subset) + " rejects it")
                    .orElse(" is not a solution, but every subset accepts it"));
      }
    }
    return Optional.empty();
  }

  /** Definition 4. Where a subset still prunes, its fixpoint is another narrowing. */
  Optional<String> missedRemoval(boolean boundsOnly) {
    return unsupported(whole, boundsOnly)
        .filter(value -> subsets.stream().allMatch(each -> unsupported(each, boundsOnly).isEmpty()))
        .map(value -> value + " is in no solution, but no subset removes it");
  }

  private Optional<String> unsupported(int[] items, boolean boundsOnly) {
    List<int[]> solutions = solutions(items);
    for (int variable = 0; variable < domains.length; variable++) {
      int[] domain = domains[variable];
      for (int value : boundsOnly ? new int[] {domain[0], domain[domain.length - 1]} : domain) {
        int position = variable;
        if (solutions.stream().noneMatch(values -> values[position] == value)) {
          return Optional.of("x" + variable + " = " + value);
        }
      }
    }
    return Optional.empty();
  }

  private List<int[]> solutions(int[] items) {
    return assignments.stream().filter(values -> holds(items, values)).toList();
  }

  /** Copies, since a predicate may well sort its arguments. */
  private boolean holds(int[] items, int[] values) {
    return meaning.holds(items.clone(), values.clone());
  }

  private static String set(int[] members) {
    return Arrays.stream(members)
        .mapToObj(Integer::toString)
        .collect(Collectors.joining(",", "{", "}"));
  }

  @Override
  public String toString() {
    return IntStream.range(0, domains.length)
            .mapToObj(i -> " x" + i + "=" + set(domains[i]))
            .collect(Collectors.joining("", "domains:", "\n"))
        + subsets.stream()
            .map(subset -> " " + set(subset))
            .collect(Collectors.joining("", "subsets:", ""));
  }
}
