package dev.vicinity.minizinc.internal.bounds;

import dev.vicinity.minizinc.internal.read.Operands;
import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds a horizon for some variables that the constraints only compare with constants and with each
 * other plus a lag, as they do the starts in a schedule.
 *
 * <p>Take a solution, and hold the other variables at their values. The truth of each comparison is
 * then a difference constraint. Call the constants anchors. The values above every anchor can be
 * lowered to the least solution of those constraints, which is a longest path: at most the top
 * anchor plus the greatest lag of each variable. The values below every anchor are raised likewise.
 * So if there is a solution, there is one within the horizon that agrees on all other values.
 */
final class DifferenceSystem {
  private final Bounds bounds;
  private final BitSet movable;
  private final Int2LongOpenHashMap lags = new Int2LongOpenHashMap();
  private Interval anchors = Interval.EMPTY;

  /** The variables that may move are given by their leaders. */
  DifferenceSystem(Bounds bounds, BitSet movable) {
    this.bounds = bounds;
    this.movable = movable;
  }

  /** It has no bounds if some constraint is more than a comparison. There must be an anchor. */
  Interval horizon() {
    Interval horizon = anchors.plus(Interval.around(1));
    for (int variable : movable.stream().toArray()) {
      horizon = horizon.plus(Interval.around(lags.get(variable))).plus(Interval.around(1));
    }
    return horizon;
  }

  void anchor(Interval values) {
    anchors = anchors.hull(values);
  }

  /** Notes a range that a variable must stay in. Only a bound that pushes outwards matters. */
  void confine(Interval range) {
    anchors =
        new Interval(Math.min(anchors.low(), range.high()), Math.max(anchors.high(), range.low()));
  }

  /** Notes a set that a variable is tested against. */
  void anchor(Ranges set) {
    for (long end : set.ends()) {
      anchor(Math.abs(end) == Value.INFINITY ? Interval.EMPTY : Interval.of(end));
    }
  }

  void add(Inference.Item item) {
    Operands call = item.call();
    if (call.allTerms().stream().noneMatch(this::isMovable)) {
      return;
    }
    LinearForm form = item.form();
    if (form != null) {
      linear(form);
      return;
    }
    switch (call.name()) {
      case "int_max", "int_min", "array_int_maximum", "array_int_minimum" ->
          compare(call.allTerms(), 0);
      case "fzn_all_different_int" -> compare(call.list(0), 0);
      // Its other arguments only give a constraint that the rest of the model implies.
      case "vicinity_alternative" ->
          compare(call.allTerms().subList(0, 1 + call.list(1).size()), 0);
      case "array_int_element", "array_var_int_element" -> {
        List<Value> terms = call.allTerms();
        hold(terms.subList(0, 1));
        compare(terms.subList(1, terms.size()), 0);
      }
      case "set_in", "set_in_reif" -> anchor(call.set(1));
      case "fzn_cumulative",
          "vicinity_cumulative_opt",
          "fzn_disjunctive",
          "vicinity_disjunctive_opt",
          "fzn_disjunctive_strict",
          "vicinity_disjunctive_strict_opt" -> {
        List<Value> terms = call.allTerms();
        hold(terms.subList(call.list(0).size(), terms.size()));
        intervals(call.list(0), call.list(1));
      }
      case "fzn_diffn", "fzn_diffn_nonstrict" -> {
        intervals(call.list(0), call.list(2));
        intervals(call.list(1), call.list(3));
      }
      case "vicinity_diffn_k", "vicinity_diffn_nonstrict_k" ->
          intervals(call.list(1), call.list(2));
      default -> anchor(Interval.ALL);
    }
  }

  private void linear(LinearForm form) {
    IntArrayList indices = form.indicesOf(movable, bounds);
    if (indices.size() == 1) {
      long coefficient = form.coefficient(indices.getInt(0));
      Interval rest = form.without(indices, bounds).negated();
      Interval threshold = rest.quotient(Interval.of(coefficient)).plus(Interval.around(1));
      if (form.comparison() == Comparison.AT_MOST && form.truthPosition() < 0) {
        confine(
            coefficient > 0
                ? Interval.atMost(threshold.low())
                : Interval.atLeast(threshold.high()));
      } else {
        anchor(threshold);
      }
    } else if (form.isDifference(indices)) {
      Interval coefficient = Interval.of(form.coefficient(indices.getInt(0)));
      compare(
          List.of(form.term(indices.getInt(0)), form.term(indices.getInt(1))),
          form.without(indices, bounds).quotient(coefficient).magnitude());
    } else if (!indices.isEmpty()) {
      anchor(Interval.ALL);
    }
  }

  private void intervals(List<Value> starts, List<Value> sizes) {
    hold(sizes);
    if (starts.stream().anyMatch(this::isMovable)) {
      compare(starts, bounds.hull(sizes).magnitude());
    }
  }

  /** Notes terms that are compared with each other, with lags of up to a magnitude. */
  private void compare(List<Value> terms, long lag) {
    for (Value term : terms) {
      if (isMovable(term)) {
        lags.mergeLong(bounds.leader(term), lag, Math::max);
      } else {
        anchor(bounds.of(term).plus(Interval.around(lag)));
      }
    }
  }

  /** Notes terms that the argument above needs to keep their values. */
  private void hold(List<Value> terms) {
    if (terms.stream().anyMatch(this::isMovable)) {
      anchor(Interval.ALL);
    }
  }

  private boolean isMovable(Value term) {
    return term instanceof Value.Variable && movable.get(bounds.leader(term));
  }
}
