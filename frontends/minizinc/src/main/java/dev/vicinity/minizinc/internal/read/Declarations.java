package dev.vicinity.minizinc.internal.read;

import dev.vicinity.solver.Model;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** The declared variables, held back from the model until it is known which are equal. */
public final class Declarations {
  /** A domain of a variable that is more than its bounds. */
  public record Holes(int variable, Ranges domain) {}

  private final List<String> names = new ArrayList<>();
  private final IntArrayList leaders = new IntArrayList();
  private final LongArrayList lows = new LongArrayList();
  private final LongArrayList highs = new LongArrayList();
  private final BitSet introduced = new BitSet();
  private final List<Holes> holes = new ArrayList<>();
  private final Int2ObjectMap<Place> farPlaces = new Int2ObjectOpenHashMap<>();
  private final List<Output> outputs = new ArrayList<>();
  private int booleans;
  private boolean contradictory;
  private int objective = -1;
  private boolean maximises;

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
        holes.add(new Holes(number, domain));
      }
      if (isFar(domain.low(), domain.high())) {
        farPlaces.putIfAbsent(number, place);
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

  /** The variables are numbered from 0 to one below this. */
  public int size() {
    return names.size();
  }

  public String name(int number) {
    return names.get(number);
  }

  public long low(int number) {
    return lows.getLong(leader(number));
  }

  public long high(int number) {
    return highs.getLong(leader(number));
  }

  public List<Holes> holes() {
    return holes;
  }

  /** Whether the compiler made up a variable and all that are equal to it. */
  public boolean isIntroduced(int number) {
    return introduced.get(leader(number));
  }

  /** Whether some value lies outside the domain that it is declared with. */
  public boolean isContradictory() {
    return contradictory;
  }

  /** The leader of the objective, or -1 if it is not known to be a variable. */
  public int objective() {
    return objective < 0 ? -1 : leader(objective);
  }

  public boolean maximises() {
    return maximises;
  }

  /** Whether a variable has declared values that the solver's variables cannot take. */
  public boolean isFar(int number) {
    return isFar(low(number), high(number));
  }

  public boolean hasFar() {
    for (int number = 0; number < size(); number++) {
      if (isFar(number)) {
        return true;
      }
    }
    return false;
  }

  /** Where a far variable is declared. */
  public Place place(int number) {
    return Objects.requireNonNull(farPlaces.get(leader(number)));
  }

  private static boolean isFar(long low, long high) {
    return low < -Model.MAX_VALUE || high > Model.MAX_VALUE;
  }

  private void narrow(int number, long low, long high) {
    lows.set(number, Math.max(lows.getLong(number), low));
    highs.set(number, Math.min(highs.getLong(number), high));
  }

  /** The leader of a variable, or -1 for a literal. */
  public int leader(Value term) {
    return term instanceof Value.Variable variable ? leader(variable.number()) : -1;
  }

  /** The first of the variables that are equal to one. */
  public int leader(int number) {
    int at = number;
    while (leaders.getInt(at) != at) {
      leaders.set(at, leaders.getInt(leaders.getInt(at)));
      at = leaders.getInt(at);
    }
    return at;
  }
}
