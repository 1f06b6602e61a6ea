package dev.vicinity.testkit;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One problem for the {@link Harness}: domains, what they must satisfy, and how to post that.
 * Immutable: each setting makes a copy.
 */
public final class Instance {
  /** Builds the constraints of an instance, anew for each engine. */
  @FunctionalInterface
  public interface Builder {
    /**
     * Returns the constraints, which the harness then posts. It may post precedences and add
     * variables, but the search branches on the given ones alone.
     *
     * @param variables the id of each of the instance's variables
     */
    List<Constraint> build(Engine engine, int[] variables);
  }

  final int[][] domains;
  final Predicate<int[]> predicate;
  final Builder builder;
  String description = "";
  boolean monotone = true;

  /** What every decomposition must agree with, or null if they may differ in strength. */
  @Nullable Builder oracle;

  private Instance(int[][] domains, Predicate<int[]> predicate, Builder builder) {
    this.domains = domains;
    this.predicate = Objects.requireNonNull(predicate, "predicate");
    this.builder = Objects.requireNonNull(builder, "builder");
  }

  /**
   * An instance whose rules are monotone: smaller domains never lead to a larger fixpoint.
   *
   * @param domains the values of each variable, in any order
   * @param predicate whether one value for each variable is a solution
   * @throws IllegalArgumentException if a domain is empty or passes {@link Domains#LIMIT}
   */
  public static Instance of(int[][] domains, Predicate<int[]> predicate, Builder builder) {
    return new Instance(sorted(domains), predicate, builder);
  }

  /** A checked copy of some domains, each in order and without repeats. */
  static int[][] sorted(int[][] domains) {
    int[][] sorted = new int[domains.length][];
    for (int i = 0; i < domains.length; i++) {
      int[] values = Arrays.stream(domains[i]).sorted().distinct().toArray();
      if (values.length == 0
          || values[0] < -Domains.LIMIT
          || values[values.length - 1] > Domains.LIMIT) {
        throw new IllegalArgumentException(
            "variable " + i + " needs one or more values, all within ±" + Domains.LIMIT);
      }
      sorted[i] = values;
    }
    return sorted;
  }

  /** Adds what a failure should print besides the domains, such as the parameters. */
  public Instance describedAs(String text) {
    Instance copy = copy();
    copy.description = Objects.requireNonNull(text);
    return copy;
  }

  /** Declares that the fixpoint depends on the order of changes, even under global filtering. */
  public Instance notMonotone() {
    Instance copy = copy();
    copy.monotone = false;
    copy.oracle = null;
    return copy;
  }

  /** Declares that every decomposition and every α reach the same fixpoint. */
  public Instance withOneFixpoint() {
    return withOracle(builder);
  }

  /** Declares one fixpoint, and that it is the one that another formulation reaches globally. */
  public Instance withOracle(Builder reference) {
    Instance copy = copy();
    copy.monotone = true;
    copy.oracle = Objects.requireNonNull(reference);
    return copy;
  }

  private Instance copy() {
    Instance copy = new Instance(domains, predicate, builder);
    copy.description = description;
    copy.monotone = monotone;
    copy.oracle = oracle;
    return copy;
  }
}
