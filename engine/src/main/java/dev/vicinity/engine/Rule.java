package dev.vicinity.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A filter, its scope, and how the engine may run it. Immutable: each setting makes a copy. */
public final class Rule implements Constraint {
  final Scope scope;
  final Supplier<? extends Filter> filters;
  final @Nullable Tracker tracker;
  final boolean decomposable;
  Decomposition preferred;
  @Nullable ValueGroups groups;
  int[] watched = {};
  int[] watchedMax = {};
  boolean deferred;
  Condition wake = Condition.ALWAYS;
  Split split = Split.COMPONENTS;
  @Nullable Supplier<? extends Filter> across;
  @Nullable ItemTable table;
  int globalUpTo = -1;
  private boolean concurrent;

  private Rule(
      Scope scope,
      Supplier<? extends Filter> filters,
      @Nullable Tracker tracker,
      Decomposition preferred,
      boolean decomposable) {
    this.scope = Objects.requireNonNull(scope, "scope");
    this.filters = Objects.requireNonNull(filters, "filters");
    this.tracker = tracker;
    this.preferred = preferred;
    this.decomposable = decomposable;
  }

  /**
   * A rule that holds on every subset of its scope, and whose violations lie among neighbours.
   *
   * @param filters makes one filter for each worker, possibly on that worker's thread
   */
  public static Rule decomposable(Scope scope, Supplier<? extends Filter> filters) {
    return new Rule(scope, filters, null, Decomposition.NEIGHBOURHOOD, true);
  }

  /** A decomposable rule whose filters read a tracker's state. It belongs to one engine. */
  public static Rule incremental(Scope scope, Tracker tracker, Supplier<? extends Filter> filters) {
    return new Rule(scope, filters, Objects.requireNonNull(tracker), Decomposition.AUTO, true);
  }

  /** A rule that is right only on its whole scope, which it gets in order. */
  public static Rule global(Scope scope, Supplier<? extends Filter> filters) {
    return new Rule(scope, filters, null, Decomposition.GLOBAL, false);
  }

  /**
   * Sets what {@link Decomposition#AUTO} means for this rule.
   *
   * @throws IllegalArgumentException if that would decompose a global rule
   */
  public Rule preferring(Decomposition decomposition) {
    if (decomposition == Decomposition.AUTO) {
      return this;
    }
    if (!decomposable && decomposition != Decomposition.GLOBAL) {
      throw notDecomposable(decomposition);
    }
    Rule copy = copy();
    copy.preferred = decomposition;
    return copy;
  }

  /**
   * Makes {@link Decomposition#AUTO} filter the scope whole while it has at most so many items, for
   * a filter whose small passes cost less than finding neighbourhoods.
   */
  public Rule globalUpTo(int items) {
    Rule copy = copy();
    copy.globalUpTo = items;
    return copy;
  }

  /**
   * Names the table that a live engine edits as items are {@linkplain Posting#add added} and
   * removed.
   */
  public Rule keeping(ItemTable items) {
    Rule copy = copy();
    copy.table = Objects.requireNonNull(items);
    return copy;
  }

  /** Sets the default groups. Without any, a group is as wide as the median item. */
  public Rule groupedBy(ValueGroups valueGroups) {
    Rule copy = copy();
    copy.groups = Objects.requireNonNull(valueGroups);
    return copy;
  }

  /** Names the variables outside the scope whose every change concerns all items. */
  public Rule watching(int... variables) {
    Rule copy = copy();
    copy.watched = variables.clone();
    return copy;
  }

  /**
   * Names the variables outside the scope, such as a capacity, whose maximum concerns all items.
   */
  public Rule watchingMax(int... variables) {
    Rule copy = copy();
    copy.watchedMax = variables.clone();
    return copy;
  }

  /** Skips the changes that fail a condition, because the filter could gain nothing from them. */
  public Rule wakingOn(Condition condition) {
    Rule copy = copy();
    copy.wake = Objects.requireNonNull(condition);
    return copy;
  }

  /** Makes a costly rule wait until the others have reached their fixpoint. */
  public Rule deferred() {
    Rule copy = copy();
    copy.deferred = true;
    return copy;
  }

  /** Says where a global pass that α calls for may be cut into jobs. */
  public Rule splitting(Split places) {
    Rule copy = copy();
    copy.split = Objects.requireNonNull(places);
    copy.across = null;
    return copy;
  }

  /**
   * The same for a rule with a part that no cut suits. That part runs on the whole scope, as one
   * more job beside the blocks. The rule's own filter is asked to explain it.
   */
  public Rule splitting(Split places, Supplier<? extends Filter> uncut) {
    Rule copy = splitting(places);
    copy.across = Objects.requireNonNull(uncut);
    return copy;
  }

  /**
   * Lets several workers read the extents and the {@linkplain #wakingOn condition} at once, so that
   * a large wave is planned on all threads. A scope of plain variables with no condition needs no
   * such leave.
   */
  public Rule concurrent() {
    Rule copy = copy();
    copy.concurrent = true;
    return copy;
  }

  @Override
  public List<Rule> rules(Engine engine) {
    return List.of(this);
  }

  boolean isConcurrent() {
    return concurrent || (scope instanceof VariableScope && wake == Condition.ALWAYS);
  }

  static IllegalArgumentException notDecomposable(Decomposition asked) {
    return new IllegalArgumentException(
        "a global rule is right only on its whole scope, so it cannot be decomposed by " + asked);
  }

  private Rule copy() {
    return over(scope);
  }

  /** A copy with another scope. */
  Rule over(Scope items) {
    Rule copy = new Rule(items, filters, tracker, preferred, decomposable);
    copy.table = table;
    copy.globalUpTo = globalUpTo;
    copy.groups = groups;
    copy.watched = watched;
    copy.watchedMax = watchedMax;
    copy.deferred = deferred;
    copy.wake = wake;
    copy.split = split;
    copy.across = across;
    copy.concurrent = concurrent;
    return copy;
  }
}
