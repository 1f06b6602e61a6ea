package dev.vicinity.minizinc.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws the arguments of one model's constraints: new variables, earlier ones and literals. */
final class Scope {
  static final long LIMIT = 2_147_483_646;
  private static final long MOST_ASSIGNMENTS = 3_000;
  private static final long[] EDGES = {
    0, 1, 1, 2, 3, 31, 46_340, 46_341, 65_536, LIMIT / 2, 1L << 30, LIMIT - 1, LIMIT, LIMIT
  };

  /** A variable, with its values in rising order. */
  record Variable(Term term, boolean isBoolean, List<Long> domain) {
    String set() {
      long low = domain.get(0);
      long high = domain.get(domain.size() - 1);
      return high - low + 1 == domain.size()
          ? low + ".." + high
          : Rule.set(domain.stream().mapToLong(Long::longValue));
    }
  }

  private final Random random;
  private final String prefix;
  private final boolean extreme;
  private final long origin;
  private final List<Variable> variables = new ArrayList<>();
  private long assignments = 1;

  Scope(Random random, String prefix) {
    this.random = random;
    this.prefix = prefix;
    extreme = oneIn(5);
    origin = extreme ? pick(List.of(-LIMIT, LIMIT - 4, LIMIT - 12)) : between(-3, 1);
  }

  List<Variable> variables() {
    return variables;
  }

  int between(int low, int high) {
    return random.nextInt(low, high + 1);
  }

  boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> List<T> several(int count, Supplier<T> draw) {
    return Stream.generate(draw).limit(count).toList();
  }

  /** Returns a small number or, in one model of five, one at which 32-bit arithmetic breaks. */
  long number() {
    return extreme ? EDGES[random.nextInt(EDGES.length)] * (oneIn(2) ? 1 : -1) : between(-4, 5);
  }

  /** Returns the least of the five values that starts, coordinates and bins take. */
  long origin() {
    return origin;
  }

  /** Returns a factor for weights of up to 4, which may make their sums pass 32 bits. */
  long unit() {
    return extreme && oneIn(2) ? LIMIT / 4 : 1;
  }

  Term integer() {
    return term(false, this::number, value -> true);
  }

  Term truth() {
    return term(true, () -> (long) between(0, 1), value -> true);
  }

  Term position() {
    return within(origin, origin + 4);
  }

  Term within(long low, long high) {
    return term(
        false, () -> random.nextLong(low, high + 1), value -> low <= value && value <= high);
  }

  /** Returns a multiple of the unit, more often a literal than not. */
  Term size(int low, int high, long unit) {
    Supplier<Long> draw = () -> between(low, high) * unit;
    return oneIn(3)
        ? term(false, draw, value -> low * unit <= value && value <= high * unit)
        : Term.of(draw.get());
  }

  private Term term(boolean isBoolean, Supplier<Long> draw, Predicate<Long> allowed) {
    List<Variable> earlier =
        variables.stream()
            .filter(old -> old.isBoolean() == isBoolean && old.domain().stream().allMatch(allowed))
            .toList();
    List<Long> domain = List.copyOf(new TreeSet<>(several(between(2, 7), draw)));
    boolean full = assignments * domain.size() > MOST_ASSIGNMENTS;
    if (!earlier.isEmpty() && oneIn(full ? 2 : 5)) {
      return pick(earlier).term();
    }
    if (full || oneIn(7)) {
      long literal = draw.get();
      return isBoolean
          ? new Term(String.valueOf(literal == 1), values -> literal)
          : Term.of(literal);
    }
    int index = variables.size();
    Term term = new Term(prefix + index, values -> values[index]);
    variables.add(new Variable(term, isBoolean, isBoolean ? List.of(0L, 1L) : domain));
    assignments *= isBoolean ? 2 : domain.size();
    return term;
  }
}
