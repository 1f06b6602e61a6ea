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

  private static final long[] FAR_EDGES = {
    0, 1, 2, 3, 1_000, 1L << 20, LIMIT / 2, LIMIT, LIMIT + 1, 1L << 32, 5_000_000_000L, 1L << 40
  };

  /** How large the numbers are. */
  enum Scale {
    /** Within 32 bits. */
    NEAR,
    /** Within 32 bits, and tasks take thousands of time units. */
    LONG_HORIZON,
    /** Each task is within 32 bits, but a few in a row are not. */
    OVERLONG_HORIZON,
    /** Up to 2^40. */
    FAR
  }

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
  private final Scale scale;
  private final long origin;
  private final long stride;
  private final List<Variable> variables = new ArrayList<>();
  private long assignments = 1;

  Scope(Random random, String prefix, Scale scale) {
    this.random = random;
    this.prefix = prefix;
    this.scale = scale;
    extreme = scale == Scale.NEAR && oneIn(5);
    if (scale == Scale.FAR) {
      origin = pick(List.of(-(1L << 40), LIMIT - 2, 1_790_000_000_000L / 2, (1L << 40) - 9));
    } else {
      origin = extreme ? pick(List.of(-LIMIT, LIMIT - 4, LIMIT - 12)) : between(-3, 1);
    }
    stride =
        switch (scale) {
          case LONG_HORIZON -> pick(List.of(2_000L, 3_600L));
          case OVERLONG_HORIZON -> pick(List.of(200_000_000L, 600_000_000L, 715_000_000L));
          default -> 1;
        };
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

  /** Returns a small number or, in some models, one at which 32-bit arithmetic breaks. */
  long number() {
    if (scale == Scale.FAR) {
      return switch (between(0, 2)) {
        case 0 -> between(-4, 5);
        case 1 -> origin + between(0, 4);
        default -> FAR_EDGES[random.nextInt(FAR_EDGES.length)] * (oneIn(2) ? 1 : -1);
      };
    }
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

  /** Returns the unit of starts and durations. */
  long stride() {
    return stride;
  }

  Term start() {
    return term(
        false,
        () -> origin + between(0, 4) * stride,
        value -> origin <= value && value <= origin + 4 * stride);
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
