package dev.vicinity.solver;

import dev.vicinity.solver.internal.Method;
import dev.vicinity.solver.internal.model.Problem;
import java.util.EnumSet;
import java.util.Set;

/** Lends the benchmarks what the solver's package keeps to itself. It is no part of the API. */
public final class Internals {
  private Internals() {}

  /** Returns the same options with some improvers left out. */
  public static SolveOptions without(SolveOptions options, Set<Method> omitted) {
    Set<Method> methods = EnumSet.allOf(Method.class);
    methods.removeAll(omitted);
    return options.withMethods(methods);
  }

  /** Returns the same options with the paper's stateless time-tabling. */
  public static SolveOptions stateless(SolveOptions options) {
    return options.stateless();
  }

  /** Returns a model's data. */
  public static Problem problem(Model model) {
    return new Snapshot(model).problem();
  }
}
