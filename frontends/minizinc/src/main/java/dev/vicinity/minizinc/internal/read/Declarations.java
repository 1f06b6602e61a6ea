package dev.vicinity.minizinc.internal.read;

import dev.vicinity.solver.IntVar;
import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The declared variables, held back from the model until it is known which are equal. */
public final class Declarations {
  private record Restriction(int variable, Ranges domain, Place place) {}

  private static final String NEGATION = "the negated objective";

  private final List<String> names = new ArrayList<>();
  private final IntArrayList leaders = new IntArrayList();
  private final LongArrayList lows = new LongArrayList();
  private final LongArrayList highs = new LongArrayList();
  private final BitSet introduced = new BitSet();
  private final List<Restriction> holed = new ArrayList<>();
  private final List<Restriction> tooWide = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private int booleans;
  private boolean contradictory;
  private int objective = -1;
  private boolean maximises;
  private @Nullable IntVar negation;

  Value.Variable add(String name, boolean isBoolean, boolean isIntroduced) {
    int number = names.size();
    names.add(name);
    leaders.add(number);
    lows.add(-Value.INFINITY);
    highs.add(Value.INFINITY);
    introduced.set(number, isIntroduced);
    booleans += isBoolean ? 1 : 0;
    return new Value.Variable(number);
  }

  void add(Output output) {
    outputs.add(output);
  }

  /** Confines a literal or a variable to a domain. */
  void restrict(Value term, Ranges domain, Place place) {
    if (term instanceof Value.Literal literal) {
      contradictory |= !domain.contains(literal.value());
    } else if (term instanceof Value.Variable variable) {
      int number = variable.number();
      narrow(number, domain.low(), domain.high());
      if (domain.hasHoles()) {
        holed.add(new Restriction(number, domain, place));
      }
      if (isTooWide(domain.low(), domain.high())) {
        tooWide.add(new Restriction(number, domain, place));
      }
    }
  }

  /** Makes two variables one. The earlier leads. */
  void merge(int one, int other) {
    int leader = Math.min(leader(one), leader(other));
    int follower = Math.max(leader(one), leader(other));
    leaders.set(follower, leader);
    narrow(leader, lows.getLong(follower), highs.getLong(follower));
    introduced.set(leader, introduced.get(leader) && introduced.get(follower));
  }

  /** Names the objective's variable, or gives -1. */
  void aimAt(int variable, boolean upwards) {
    objective = variable;
    maximises = upwards;
  }

  public List<Output> outputs() {
    return outputs;
  }

  public int booleans() {
    return booleans;
  }

  public int integers() {
    return names.size() - booleans;
  }

  /**
   * Adds the variables to a model, and gives them by number. Those that the compiler introduced
   * come late and the objective last, so that a search in the model's order decides the user's
   * first.
   */
  public IntVar[] addTo(Model model) {
    tooWide.forEach(this::refuseUnlessNarrowed);
    IntVar[] variables = new IntVar[names.size()];
    int last = objective < 0 ? -1 : leader(objective);
    for (boolean late : new boolean[] {false, true}) {
      for (int number = 0; number < variables.length; number++) {
        if (leader(number) == number && introduced.get(number) == late && number != last) {
          variables[number] = create(model, number);
        }
      }
    }
    if (last >= 0) {
      variables[last] = createObjective(model, last);
    }
    for (int number = 0; number < variables.length; number++) {
      variables[number] = variables[leader(number)];
    }
    for (Restriction holes : holed) {
      model.require().member(variables[holes.variable], holes.domain.withinLimits());
    }
    if (contradictory) {
      model.require().clause(List.of(), List.of());
    }
    return variables;
  }

  /** A variable with the negated bounds of one to maximise, not yet tied to it. */
  public IntVar negation(Model model, IntVar maximised) {
    return negation != null ? negation : model.intVar(NEGATION, -maximised.max(), -maximised.min());
  }

  /** Search takes least values first, so without the negation ahead it would climb by ones. */
  private IntVar createObjective(Model model, int number) {
    if (maximises && low(number) <= high(number)) {
      negation = model.intVar(NEGATION, (int) -high(number), (int) -low(number));
    }
    return create(model, number);
  }

  private long low(int number) {
    return Math.max(lows.getLong(number), -Model.MAX_VALUE);
  }

  private long high(int number) {
    return Math.min(highs.getLong(number), Model.MAX_VALUE);
  }

  private IntVar create(Model model, int number) {
    long low = low(number);
    long high = high(number);
    if (low > high) {
      contradictory = true;
      return model.constant(0);
    }
    return low == high
        ? model.constant((int) low)
        : model.intVar(names.get(number), (int) low, (int) high);
  }

  /** Cutting a domain down in silence could lose solutions, and so make a status wrong. */
  private void refuseUnlessNarrowed(Restriction wide) {
    int leader = leader(wide.variable);
    if (isTooWide(lows.getLong(leader), highs.getLong(leader))) {
      throw wide.place.error(
          "the domain of '"
              + names.get(wide.variable)
              + "' is past the limit of 2,147,483,646; give it tighter bounds");
    }
  }

  private static boolean isTooWide(long low, long high) {
    return low <= high
        && ((low != -Value.INFINITY && Math.abs(low) > Model.MAX_VALUE)
            || (high != Value.INFINITY && Math.abs(high) > Model.MAX_VALUE));
  }

  private void narrow(int number, long low, long high) {
    lows.set(number, Math.max(lows.getLong(number), low));
    highs.set(number, Math.min(highs.getLong(number), high));
  }

  private int leader(int number) {
    int at = number;
    while (leaders.getInt(at) != at) {
      leaders.set(at, leaders.getInt(leaders.getInt(at)));
      at = leaders.getInt(at);
    }
    return at;
  }
}
