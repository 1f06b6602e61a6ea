package dev.vicinity.formats.internal.table;

/** What to minimise. */
public sealed interface Goal {
  /** The latest end or, where there are no tasks, the problem's own objective. */
  Goal MAKESPAN = new Makespan();

  /** Nothing: any schedule will do. */
  Goal NONE = new None();

  /** See {@link #MAKESPAN}. */
  record Makespan() implements Goal {}

  /** See {@link #NONE}. */
  record None() implements Goal {}

  /** The most that is used of the named resource at one time. */
  record Peak(String resource) implements Goal {}
}
