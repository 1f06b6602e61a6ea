package dev.vicinity.minizinc.internal.bounds;

import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Value;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** A range for each declared variable, with a trail of the changes. Equal variables share one. */
public final class Bounds {
  private final Declarations declarations;
  private final Interval[] ranges;
  private final IntArrayList changed = new IntArrayList();
  private final List<Interval> before = new ArrayList<>();
  private boolean contradictory;

  /** Starts from the declared bounds. */
  Bounds(Declarations declarations) {
    this.declarations = declarations;
    ranges = new Interval[declarations.size()];
    for (int number = 0; number < ranges.length; number++) {
      ranges[number] = declared(declarations, number);
      contradictory |= ranges[number].isEmpty();
    }
  }

  public static Interval declared(Declarations declarations, int number) {
    return new Interval(declarations.low(number), declarations.high(number));
  }

  public Interval of(int number) {
    return ranges[declarations.leader(number)];
  }

  /** The range of a literal or a variable. */
  public Interval of(Value term) {
    return term instanceof Value.Variable variable
        ? of(variable.number())
        : Interval.of(((Value.Literal) term).value());
  }

  /** Whether some range was left with no value. The ranges then mean nothing. */
  public boolean isContradictory() {
    return contradictory;
  }

  Interval hull(List<Value> terms) {
    Interval hull = Interval.EMPTY;
    for (Value term : terms) {
      hull = hull.hull(of(term));
    }
    return hull;
  }

  int leader(Value term) {
    return declarations.leader(term);
  }

  void narrow(Value term, Interval allowed) {
    Interval old = of(term);
    if (old.intersect(allowed).isEmpty()) {
      contradictory = true;
    } else if (term instanceof Value.Variable && !allowed.contains(old)) {
      changed.add(leader(term));
      before.add(old);
      ranges[leader(term)] = old.intersect(allowed);
    }
  }

  void narrow(List<Value> terms, Interval allowed) {
    for (Value term : terms) {
      narrow(term, allowed);
    }
  }

  int changes() {
    return changed.size();
  }

  int changedAt(int position) {
    return changed.getInt(position);
  }

  /** Goes back to a state that had no contradiction, given its number of changes. */
  void undo(int changes) {
    while (changed.size() > changes) {
      ranges[changed.popInt()] = before.remove(before.size() - 1);
    }
    contradictory = false;
  }

  void forgetChanges() {
    changed.clear();
    before.clear();
  }
}
