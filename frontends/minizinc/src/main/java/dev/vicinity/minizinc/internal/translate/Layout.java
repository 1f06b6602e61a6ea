package dev.vicinity.minizinc.internal.translate;

import dev.vicinity.minizinc.internal.bounds.Bounds;
import dev.vicinity.minizinc.internal.bounds.Inference;
import dev.vicinity.minizinc.internal.bounds.Interval;
import dev.vicinity.minizinc.internal.bounds.LinearForm;
import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Value;
import dev.vicinity.solver.Comparison;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides what stands for each wide variable, which is one with more values than a variable of the
 * solver. It is substituted if a linear equation defines it, or else split into several variables
 * if it has bounds, or else clipped. A global needs single variables, so its arguments are clipped.
 * Variables are given by their leaders.
 */
final class Layout {
  /** An equation, and the index of the term that it defines, whose coefficient is 1 or -1. */
  record Definition(LinearForm equation, int index) {}

  /** An equation, with its number of wide terms that are still undecided. */
  private static final class Equation {
    final LinearForm form;
    int open;

    Equation(LinearForm form, int open) {
      this.form = form;
      this.open = open;
    }
  }

  /** Sums of this magnitude stay within the solver's limit, even with offsets and digits. */
  static final long MOST = 1L << 59;

  /** Substitution may lengthen an equation this many times, so that chains do not blow up. */
  private static final int GROWTH = 8;

  /** The substituted variables, each after those that it depends on. */
  final Map<Integer, Definition> definitions = new LinkedHashMap<>();

  private final Declarations declarations;
  private final Bounds bounds;
  private final BitSet undecided = new BitSet();
  private final BitSet split = new BitSet();
  private final BitSet clipped = new BitSet();
  private final Map<Integer, List<Equation>> equations = new HashMap<>();
  private final Deque<Equation> ready = new ArrayDeque<>();
  private final Map<Integer, Double> magnitudes = new HashMap<>();
  private final Map<Integer, Long> lengths = new HashMap<>();

  /**
   * The listed variables are those on whose values solutions must differ. They are not substituted,
   * since many values of the terms of a sum give it the same value.
   */
  Layout(Declarations declarations, Inference inference, BitSet listed) {
    this.declarations = declarations;
    bounds = inference.bounds();
    for (int number = 0; number < declarations.size() && !bounds.isContradictory(); number++) {
      if (declarations.leader(number) == number && !bounds.of(number).isShort()) {
        undecided.set(number);
      }
    }
    if (!undecided.isEmpty()) {
      clipArguments(inference.items());
      substitute(inference.items(), listed);
    }
  }

  boolean isSplit(int variable) {
    return split.get(variable);
  }

  boolean isClipped(int variable) {
    return clipped.get(variable);
  }

  /**
   * Clips the arguments of globals, and the variables that differences and maxima tie to them, so
   * that the ends and the makespan of a schedule stay single variables like its starts.
   */
  private void clipArguments(List<Inference.Item> items) {
    Map<Integer, List<IntArrayList>> ties = new HashMap<>();
    IntArrayList pending = new IntArrayList();
    for (Inference.Item item : items) {
      IntArrayList wide = wideAmong(item.call().allTerms());
      String name = item.call().name();
      if (item.form() == null) {
        boolean single = Functions.needsSingleVariables(name);
        for (int variable : wide) {
          if (single || bounds.of(variable).magnitude() > MOST) {
            pending.add(variable);
          }
        }
      }
      if (!wide.isEmpty() && (Functions.isExtremum(name) || isLag(item))) {
        for (int variable : wide) {
          ties.computeIfAbsent(variable, unused -> new ArrayList<>()).add(wide);
        }
      }
    }
    while (!pending.isEmpty()) {
      int variable = pending.popInt();
      clipped.set(variable);
      for (IntArrayList tied : ties.getOrDefault(variable, List.of())) {
        pending.addAll(tied);
        tied.clear();
      }
      ties.remove(variable);
    }
    undecided.andNot(clipped);
  }

  private boolean isLag(Inference.Item item) {
    LinearForm form = item.form();
    if (form == null) {
      return false;
    }
    IntArrayList wide = form.indicesOf(undecided, bounds);
    return form.isDifference(wide) && Interval.NARROW.contains(form.without(wide, bounds));
  }

  private IntArrayList wideAmong(List<Value> terms) {
    IntArrayList wide = new IntArrayList();
    for (Value term : terms) {
      if (term instanceof Value.Variable && undecided.get(declarations.leader(term))) {
        wide.add(declarations.leader(term));
      }
    }
    return wide;
  }

  /** An equation defines its last undecided variable. When none is ready, one variable is kept. */
  private void substitute(List<Inference.Item> items, BitSet listed) {
    BitSet definable = new BitSet();
    for (Inference.Item item : items) {
      LinearForm form = item.form();
      if (form != null && form.comparison() == Comparison.EQUAL && form.truthPosition() < 0) {
        register(form, definable);
      }
    }
    definable.andNot(listed);
    int[] wide = undecided.stream().toArray();
    for (int variable : wide) {
      if (!definable.get(variable)) {
        keep(variable);
      }
    }
    for (int variable : Variables.inSearchOrder(declarations, wide)) {
      while (!ready.isEmpty()) {
        define(ready.poll().form);
      }
      if (undecided.get(variable)) {
        keep(variable);
      }
    }
  }

  private void register(LinearForm form, BitSet definable) {
    IntArrayList indices = form.indicesOf(undecided, bounds);
    Equation equation = new Equation(form, indices.size());
    for (int index : indices) {
      int variable = declarations.leader(form.term(index));
      equations.computeIfAbsent(variable, unused -> new ArrayList<>()).add(equation);
      if (Math.abs(form.coefficient(index)) == 1) {
        definable.set(variable);
      }
    }
    if (equation.open == 1) {
      ready.add(equation);
    }
  }

  private void define(LinearForm form) {
    IntArrayList open = form.indicesOf(undecided, bounds);
    if (open.isEmpty() || Math.abs(form.coefficient(open.getInt(0))) != 1) {
      return;
    }
    int index = open.getInt(0);
    double magnitude = 0;
    long length = 0;
    for (int i = 0; i < form.size(); i++) {
      if (i != index) {
        magnitude += Math.abs((double) form.coefficient(i)) * magnitude(form.term(i));
        length += lengths.getOrDefault(declarations.leader(form.term(i)), 1L);
      }
    }
    int variable = declarations.leader(form.term(index));
    // Such a sum of clipped variables reaches little further than one variable does.
    boolean gainsLittle = !bounds.of(variable).isBounded() && magnitude < 2.0 * Model.MAX_VALUE;
    if (magnitude <= MOST && length <= GROWTH * (form.size() + 8L) && !gainsLittle) {
      definitions.put(variable, new Definition(form, index));
      magnitudes.put(variable, magnitude);
      lengths.put(variable, length);
      decided(variable);
    }
  }

  /** A bound on the magnitude of what stands for a term that is decided. */
  private double magnitude(Value term) {
    int variable = declarations.leader(term);
    if (variable >= 0 && clipped.get(variable)) {
      return Math.abs((double) bounds.of(term).nearestToZero()) + Model.MAX_VALUE;
    }
    boolean near = variable >= 0 && !declarations.isFar(variable);
    Interval range = near ? Bounds.declared(declarations, variable) : bounds.of(term);
    return magnitudes.getOrDefault(variable, (double) range.magnitude());
  }

  private void keep(int variable) {
    (bounds.of(variable).magnitude() <= MOST ? split : clipped).set(variable);
    decided(variable);
  }

  private void decided(int variable) {
    undecided.clear(variable);
    for (Equation equation : equations.getOrDefault(variable, List.of())) {
      if (--equation.open == 1) {
        ready.add(equation);
      }
    }
  }
}
