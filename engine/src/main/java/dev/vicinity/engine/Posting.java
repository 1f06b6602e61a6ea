package dev.vicinity.engine;

import java.util.List;
import java.util.Objects;

/**
 * The settings of one posted constraint. They may change at any depth, apply from the next wave on,
 * and are not undone by a pop. They concern its decomposable rules: global rules stay global.
 */
public final class Posting {
  private final List<PostedRule> rules;

  Posting(List<PostedRule> rules) {
    this.rules = rules;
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
}
