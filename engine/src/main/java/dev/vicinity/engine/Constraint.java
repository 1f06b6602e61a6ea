package dev.vicinity.engine;

import java.util.List;

/** Something to {@link Engine#post}: one {@link Rule}, or several that work together. */
@FunctionalInterface
public interface Constraint {
  /**
   * Makes the rules that enforce this constraint in one engine. On the way it may tighten domains,
   * add variables and post precedences.
   */
  List<Rule> rules(Engine engine);
}
