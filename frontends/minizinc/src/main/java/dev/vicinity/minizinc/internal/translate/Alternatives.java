package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Relations;
import java.util.ArrayList;
import java.util.List;

/** The ways in which two boxes can keep clear of each other, of which one must hold. */
final class Alternatives {
  private final Model model;
  private final List<IntVar> truths = new ArrayList<>();

  Alternatives(Model model) {
    this.model = model;
  }

  void endsBy(IntVar start, IntVar size, IntVar limit) {
    next().linear(new int[] {1, 1, -1}, List.of(start, size, limit), Comparison.AT_MOST, 0);
  }

  void endsBy(IntVar start, long size, IntVar limit) {
    next().linear(new int[] {1, -1}, List.of(start, limit), Comparison.AT_MOST, -size);
  }

  void isZero(IntVar size) {
    next().member(size, 0, 0);
  }

  void differs(IntVar variable, int value) {
    next().linear(new int[] {1}, List.of(variable), Comparison.NOT_EQUAL, value);
  }

  void requireOne() {
    model.require().clause(truths, List.of());
  }

  private Relations next() {
    IntVar truth = model.intVar("apart", 0, 1);
    truths.add(truth);
    return model.reify(truth);
  }
}
