package dev.vicinity.testkit;

import dev.vicinity.engine.Constraint;
import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Item;
import dev.vicinity.testkit.Decomposability.Meaning;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One problem for {@link Harness#checkEdits}: variables, the items that may come and go, and the
 * constraint on any choice of them. Immutable: each setting makes a copy.
 */
public final class LiveInstance {
  /** Builds the constraint, for the live engine and anew for each engine to compare it with. */
  @FunctionalInterface
  public interface Builder {
    /**
     * Returns the constraint, which the harness then posts.
     *
     * @param variables the id of each of the instance's variables, or -1 if it is released
     * @param items the instance's items that the constraint has, in order; there may be none
     */
    Constraint build(Engine engine, int[] variables, int[] items);
  }

  /** Makes what is added to the posted constraint. */
  @FunctionalInterface
  public interface Items {
    /**
     * Returns one of the instance's items.
     *
     * @param variables the id of each of the instance's variables, or -1 if it is released
     * @param numbers the number that each item has in the constraint, or -1, as links need
     */
    Item make(Engine engine, int[] variables, int item, int[] numbers);
  }

  final int[][] domains;
  final Meaning meaning;
  final Builder builder;
  int[][] uses;
  Items items = (engine, variables, item, numbers) -> Item.of(variables[item]);
  String description = "";
  boolean oneFixpoint;
  private int[] held = {};

  private LiveInstance(int[][] domains, Meaning meaning, Builder builder) {
    this.domains = domains;
    this.meaning = Objects.requireNonNull(meaning, "meaning");
    this.builder = Objects.requireNonNull(builder, "builder");
    uses = IntStream.range(0, domains.length).mapToObj(i -> new int[] {i}).toArray(int[][]::new);
  }

  /**
   * An instance with one item for each variable.
   *
   * @param domains the first values of each variable; it may later be redeclared as any range from
   *     the least of them to the greatest
   * @param meaning whether one value for each variable is a solution, given the items present
   * @throws IllegalArgumentException if there is no variable, or a domain is empty or passes {@link
   *     Domains#LIMIT}
   */
  public static LiveInstance of(int[][] domains, Meaning meaning, Builder builder) {
    if (domains.length == 0) {
      throw new IllegalArgumentException("an instance to edit needs at least one variable");
    }
    return new LiveInstance(Instance.sorted(domains), meaning, builder);
  }

  /**
   * Sets other items. A variable that is in none, such as a capacity, belongs to the constraint.
   *
   * @param variables for each item, the positions of its variables, which items may share
   * @throws IllegalArgumentException if a position is not that of a variable
   */
  public LiveInstance withItems(int[][] variables, Items maker) {
    LiveInstance copy = copy();
    copy.uses = Arrays.stream(variables).map(this::positions).toArray(int[][]::new);
    copy.items = Objects.requireNonNull(maker);
    return copy;
  }

  /**
   * Names the variables that belong to the constraint although an item has them too.
   *
   * @throws IllegalArgumentException if a position is not that of a variable
   */
  public LiveInstance holding(int... variables) {
    LiveInstance copy = copy();
    copy.held = positions(variables);
    return copy;
  }

  /** Declares one fixpoint, so that the domains are compared and not only the solutions. */
  public LiveInstance withOneFixpoint() {
    LiveInstance copy = copy();
    copy.oneFixpoint = true;
    return copy;
  }

  /** Adds what a failure should print besides the domains, such as the parameters. */
  public LiveInstance describedAs(String text) {
    LiveInstance copy = copy();
    copy.description = Objects.requireNonNull(text);
    return copy;
  }

  /** The variables that the constraint uses whatever its items are. */
  int[] ownVariables() {
    boolean[] inItem = new boolean[domains.length];
    Arrays.stream(uses).flatMapToInt(Arrays::stream).forEach(variable -> inItem[variable] = true);
    return IntStream.concat(
            Arrays.stream(held), IntStream.range(0, domains.length).filter(i -> !inItem[i]))
        .toArray();
  }

  private int[] positions(int[] variables) {
    for (int variable : variables) {
      if (variable < 0 || variable >= domains.length) {
        throw new IllegalArgumentException(
            "there is no variable at position " + variable + " of " + domains.length);
      }
    }
    return variables.clone();
  }

  private LiveInstance copy() {
    LiveInstance copy = new LiveInstance(domains, meaning, builder);
    copy.uses = uses;
    copy.items = items;
    copy.description = description;
    copy.oneFixpoint = oneFixpoint;
    copy.held = held;
    return copy;
  }
}
