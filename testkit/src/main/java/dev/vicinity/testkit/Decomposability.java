package dev.vicinity.testkit;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Filter;
import dev.vicinity.engine.Rule;
import dev.vicinity.engine.Scope;
import dev.vicinity.engine.ValueGroups;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks the meaning of a constraint against Definitions 2 to 5 of "Self-decomposable Global
 * Constraints". It needs no filter. Immutable: each setting makes a copy.
 *
 * <p>Subsets change as a search narrows the domains, so it tries the given domains and then every
 * narrowing of them, each with the subsets that the engine makes of it. A counterexample is a
 * proof. Finding none says nothing about other domains.
 */
public final class Decomposability {
  private static final int MOST_ASSIGNMENTS = 1 << 22;

  /** What a constraint means on any subset of its items: the paper's c(Y). */
  @FunctionalInterface
  public interface Meaning {
    /**
     * Whether the constraint would hold if it had only some of its items.
     *
     * @param items their numbers, in order; by default item i is variable i
     * @param values a value for every variable, of which those of other items must be ignored
     */
    boolean holds(int[] items, int[] values);
  }

  /** What a constraint may have under a decomposition. */
  public enum Property {
    /** Definition 2: if the whole can be satisfied, so can each subset. */
    MONOTONIC,
    /** Definition 3: an assignment satisfies the whole exactly when it satisfies every subset. */
    DECOMPOSABLE,
    /** Definition 4: it is decomposable, and GAC on every subset gives GAC on the whole. */
    PRESERVES_GAC,
    /** The same for bounds consistency: each least and greatest value is part of a solution. */
    PRESERVES_BOUNDS
  }

  private final int[][] domains;
  private final Meaning meaning;
  private final Function<int[], Scope> scopes;
  private final @Nullable ValueGroups groups;

  private Decomposability(
      int[][] domains,
      Meaning meaning,
      Function<int[], Scope> scopes,
      @Nullable ValueGroups groups) {
    this.domains = domains;
    this.meaning = Objects.requireNonNull(meaning, "meaning");
    this.scopes = Objects.requireNonNull(scopes, "scopes");
    this.groups = groups;
  }

  /**
   * A constraint on a few small domains: up to four of four values, six of three or eleven of two.
   *
   * @param domains the values of each variable, in any order
   * @throws IllegalArgumentException if a domain is empty or out of range, or if the narrowings
   *     have more than 2²² assignments in all
   */
  public static Decomposability of(int[][] domains, Meaning meaning) {
    int[][] sorted = Instance.sorted(domains);
    double assignments = 1;
    for (int[] domain : sorted) {
      assignments *= Math.scalb((double) domain.length, domain.length - 1);
    }
    if (assignments > MOST_ASSIGNMENTS) {
      throw new IllegalArgumentException(
          "these domains have too many narrowings to try: use fewer variables or values");
    }
    return new Decomposability(sorted, meaning, Scope::of, null);
  }

  /** Sets how the ids of the variables make up items. The default is {@link Scope#of}. */
  public Decomposability over(Function<int[], Scope> scope) {
    return new Decomposability(domains, meaning, scope, groups);
  }

  /** Sets the groups for {@link Decomposition#VALUE_GROUPS}. */
  public Decomposability groupedBy(ValueGroups valueGroups) {
    return new Decomposability(domains, meaning, scopes, Objects.requireNonNull(valueGroups));
  }

  /**
   * Looks for domains on which a property fails. {@code AUTO} means {@code NEIGHBOURHOOD}.
   *
   * @return the fault, the domains and the subsets, a line each; or nothing if the property holds
   */
  public Optional<String> counterexample(Property property, Decomposition decomposition) {
    Objects.requireNonNull(decomposition, "decomposition");
    Function<Narrowing, Optional<String>> fault =
        switch (property) {
          case MONOTONIC -> Narrowing::unsatisfiableSubset;
          case DECOMPOSABLE -> Narrowing::disagreement;
          case PRESERVES_GAC -> node -> node.disagreement().or(() -> node.missedRemoval(false));
          case PRESERVES_BOUNDS -> node -> node.disagreement().or(() -> node.missedRemoval(true));
        };
    int[] removed = new int[domains.length];
    do {
      Narrowing narrowing = narrow(removed, decomposition);
      Optional<String> found = fault.apply(narrowing);
      if (found.isPresent()) {
        return Optional.of(found.get() + "\n" + narrowing);
      }
    } while (advance(removed));
    return Optional.empty();
  }

  /**
   * The decompositions that split the scope and keep the solutions. By Definition 5 the constraint
   * is self-decomposable if there is one.
   */
  public List<Decomposition> selfDecompositions() {
    return Stream.of(Decomposition.values())
        .filter(each -> each != Decomposition.AUTO && each != Decomposition.GLOBAL)
        .filter(each -> counterexample(Property.DECOMPOSABLE, each).isEmpty())
        .toList();
  }

  /** Counts through the masks of removed values, short of emptying a domain. */
  private boolean advance(int[] removed) {
    for (int i = 0; i < removed.length; i++) {
      if (++removed[i] < (1 << domains[i].length) - 1) {
        return true;
      }
      removed[i] = 0;
    }
    return false;
  }

  private Narrowing narrow(int[] removed, Decomposition decomposition) {
    int[][] left = new int[domains.length][];
    Arrays.setAll(
        left,
        i ->
            IntStream.range(0, domains[i].length)
                .filter(at -> ((removed[i] >> at) & 1) == 0)
                .map(at -> domains[i][at])
                .toArray());
    Set<int[]> subsets = new TreeSet<>(Arrays::compare);
    Filter recorder =
        (subset, current, delta) -> {
          subsets.add(IntStream.range(0, subset.size()).map(subset::item).sorted().toArray());
          return true;
        };
    // The first wave covers every item, and an infinite α never falls back to the whole scope.
    try (Engine engine = new Engine(Search.SERIAL.withAlpha(Double.POSITIVE_INFINITY))) {
      Scope scope = scopes.apply(Arrays.stream(left).mapToInt(engine::newVariableOf).toArray());
      Rule rule = Rule.decomposable(scope, () -> recorder).preferring(decomposition);
      engine.post(groups == null ? rule : rule.groupedBy(groups));
      engine.propagate();
      return new Narrowing(left, scope.size(), List.copyOf(subsets), meaning);
    }
  }
}
