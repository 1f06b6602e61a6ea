package dev.vicinity.minizinc.internal.bounds;

import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The variables that are searched only within a window, and whether that can change the answer. */
public final class Clipping {
  /** A variable, by its leader, and the values of it that were searched. */
  public record Window(int variable, Interval values) {}

  private final Declarations declarations;
  private final Inference inference;
  private final Map<Integer, Interval> windows = new TreeMap<>();
  private final Map<Integer, Interval> printed = new HashMap<>();

  public Clipping(Declarations declarations, Inference inference) {
    this.declarations = declarations;
    this.inference = inference;
  }

  public boolean isEmpty() {
    return windows.isEmpty();
  }

  /** Notes that the search leaves out the values of a variable that lie outside a window. */
  public void add(int variable, Interval window) {
    windows.merge(declarations.leader(variable), window, Interval::intersect);
  }

  /** Notes a value in a list of solutions, which must miss no value of that variable. */
  public void notePrinted(Value.Variable variable, long value) {
    int leader = declarations.leader(variable);
    if (windows.containsKey(leader)) {
      printed.merge(leader, Interval.of(value), Interval::hull);
    }
  }

  /**
   * Gives the windows that may hide a solution that matters: one whose objective is in a range. If
   * there are none, what the search proved within the windows holds for all integers. It may be
   * called only once.
   */
  public List<Window> suspects(Value objective, Interval better) {
    Bounds bounds = inference.bounds();
    if (!isEmpty()) {
      inference.impose(objective, better, () -> false);
    }
    List<Window> suspects = new ArrayList<>();
    windows.forEach(
        (variable, window) -> {
          if (!bounds.isContradictory() && !window.contains(bounds.of(variable))) {
            suspects.add(new Window(variable, window));
          }
        });
    if (!suspects.isEmpty() && inference.hasRun()) {
      Interval horizon = horizon(suspects, objective, better);
      suspects.removeIf(each -> each.values.contains(bounds.of(each.variable).intersect(horizon)));
    }
    return suspects;
  }

  private Interval horizon(List<Window> suspects, Value objective, Interval better) {
    Bounds bounds = inference.bounds();
    BitSet movable = new BitSet();
    suspects.forEach(suspect -> movable.set(suspect.variable));
    for (int number = 0; number < declarations.size(); number++) {
      if (!bounds.of(number).isBounded()) {
        movable.set(declarations.leader(number));
      }
    }
    DifferenceSystem system = new DifferenceSystem(bounds, movable);
    for (Window suspect : suspects) {
      system.anchor(Interval.of(suspect.values.nearestToZero()));
      system.anchor(printed.getOrDefault(suspect.variable, Interval.EMPTY));
    }
    movable.stream().forEach(number -> system.confine(Bounds.declared(declarations, number)));
    for (Declarations.Holes holes : declarations.holes()) {
      if (movable.get(declarations.leader(holes.variable()))) {
        system.anchor(holes.domain());
      }
    }
    if (objective instanceof Value.Variable && movable.get(declarations.leader(objective))) {
      system.confine(better);
    }
    inference.items().forEach(system::add);
    return system.horizon();
  }
}
