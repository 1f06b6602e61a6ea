package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Relations;
import java.util.ArrayList;
import java.util.List;

/** A term is in a constant set. */
final class Membership {
  private Membership() {}

  static void post(Variables declared, Relations relations, Value term, Ranges set) {
    if (term instanceof Value.Literal literal) {
      IntVar inside = declared.model.constant(set.contains(literal.value()) ? 1 : 0);
      relations.clause(List.of(inside), List.of());
      return;
    }
    long offset = declared.commonOffset(List.of(term));
    if (declared.fits(term, offset)) {
      relations.member(declared.shifted(term, offset), set.withinLimits(offset));
      return;
    }
    // The term is in the set if it is in none of the gaps, which include those past both ends.
    Model model = declared.model;
    List<IntVar> avoided = new ArrayList<>();
    long[] ends = set.ends();
    Interval range = declared.range(term);
    for (int next = 0; next <= ends.length; next += 2) {
      List<IntVar> sides = new ArrayList<>(2);
      if (next > 0) {
        long end = Math.max(range.low() - 1, Math.min(ends[next - 1], range.high()));
        sides.add(declared.sum(term).plus(-end).truth(model, Comparison.AT_MOST));
      }
      if (next < ends.length) {
        long start = Math.max(range.low(), Math.min(ends[next], range.high() + 1));
        sides.add(declared.sum(term).times(-1).plus(start).truth(model, Comparison.AT_MOST));
      }
      avoided.add(model.intVar("outside a gap", 0, 1));
      model.reify(avoided.get(avoided.size() - 1)).clause(sides, List.of());
    }
    IntVar inside = model.intVar("inside", 0, 1);
    model.define(inside).minimum(avoided);
    relations.clause(List.of(inside), List.of());
  }
}
