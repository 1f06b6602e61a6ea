package dev.vicinity.engine;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one posted constraint. They may change at any depth, apply from the next wave on,
 * and are not undone by a pop. They concern its decomposable rules: global rules stay global.
 *
 * <p>At depth 0 of a {@linkplain EngineOptions#withLive live} engine, the constraint can also gain
 * and lose items, or be retracted.
 */
public final class Posting {
  private final List<PostedRule> rules;

  private final @Nullable LivePosting live;

  Posting(List<PostedRule> rules, @Nullable LivePosting live) {
    this.rules = rules;
    this.live = live;
  }

  /**
   * Adds an item, to be filtered by the next propagation, and returns its number. The items that
   * were posted have the numbers from 0, and the numbers of removed items are reused.
   *
   * @throws IllegalArgumentException if the item does not suit the constraint
   */
  public int add(Item item) {
    return live().add(item);
  }

  /** Removes an item, with all that was deduced from it. */
  public void remove(int item) {
    live().remove(item);
  }

  /**
   * Removes the constraint, with all that it did as it was posted and all that was deduced from it.
   */
  public void retract() {
    live().retract();
  }

  /**
   * Chooses the decomposition.
   *
   * @throws IllegalArgumentException if it splits the scope and every rule is global
   */
  public Posting decompose(Decomposition decomposition) {
    if (Objects.requireNonNull(decomposition) != Decomposition.AUTO
        && decomposition != Decomposition.GLOBAL
        && !rules.isEmpty()
        && rules.stream().noneMatch(posted -> posted.rule.decomposable)) {
      throw Rule.notDecomposable(decomposition);
    }
    rules.forEach(posted -> posted.decompose(decomposition));
    return this;
  }

  /** Chooses the groups for {@link Decomposition#VALUE_GROUPS}. */
  public Posting groupBy(ValueGroups groups) {
    Objects.requireNonNull(groups);
    rules.forEach(posted -> posted.groupBy(groups));
    return this;
  }

  /** Filters only around the changed items that pass a condition, and those that are fixed. */
  public Posting when(Condition condition) {
    Objects.requireNonNull(condition);
    rules.forEach(posted -> posted.when(condition));
    return this;
  }

  private LivePosting live() {
    if (live == null) {
      throw LiveRoot.missing();
    }
    return live;
  }
}
