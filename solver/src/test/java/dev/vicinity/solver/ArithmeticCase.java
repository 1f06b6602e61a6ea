package dev.vicinity.solver;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A small random model of relations, functions and resources, with a plain predicate for it. */
final class ArithmeticCase {
  enum Kind {
    LINEAR,
    UNIT_LINEAR,
    MEMBER,
    CLAUSE,
    ODD,
    ABS,
    PRODUCT,
    QUOTIENT,
    REMAINDER,
    POWER,
    EXTREMUM,
    TABLE,
    SELECTION,
    CUMULATIVE,
    DISJUNCTIVE
  }

  private static final int MAX = Model.MAX_VALUE;
  private static final int[] FAR = {-MAX, -46_341, -2000, 30, 2000, 46_339, MAX / 2, MAX - 2};

  final Model model = new Model();
  final List<IntVar> variables = new ArrayList<>();
  final Random random;

  private final List<int[]> domains = new ArrayList<>();
  private final List<Predicate<int[]>> predicates = new ArrayList<>();
  private final boolean extreme;
  private final int reuse;
  private final int mostAssignments;
  private int assignments = 1;

  ArithmeticCase(long seed) {
    this(seed, 1500);
  }

  ArithmeticCase(long seed, int mostAssignments) {
    this.mostAssignments = mostAssignments;
    random = new Random(seed * 0x9E37_79B9_7F4A_7C15L);
    extreme = random.nextInt(3) == 0;
    reuse = random.nextInt(3);
  }

  /** Predicates read values by the index that a variable has in the model. */
  boolean holds(int[] values) {
    return predicates.stream().allMatch(predicate -> predicate.test(values));
  }

  /** The values of every variable of the model, its constants included. */
  int[][] domains() {
    int[][] all = new int[model.columns.min.size()][];
    Arrays.setAll(all, variable -> new int[] {model.columns.min.getInt(variable)});
    for (int i = 0; i < variables.size(); i++) {
      all[variables.get(i).index] = domains.get(i);
    }
    return all;
  }

  void forEachAssignment(Consumer<int[]> reader) {
    int[] values = model.columns.min.toIntArray();
    for (int number = 0; number < assignments; number++) {
      int rest = number;
      for (int i = 0; i < variables.size(); i++) {
        values[variables.get(i).index] = domains.get(i)[rest % domains.get(i).length];
        rest /= domains.get(i).length;
      }
      reader.accept(values);
    }
  }

  void add(Kind kind) {
    switch (kind) {
      case LINEAR, UNIT_LINEAR -> linear(kind == Kind.UNIT_LINEAR);
      case MEMBER -> member();
      case CLAUSE, ODD -> logic(kind == Kind.ODD);
      case ABS, PRODUCT, QUOTIENT, REMAINDER, POWER -> operation(kind);
      case EXTREMUM -> extremum();
      case TABLE, SELECTION -> element(kind == Kind.TABLE);
      case CUMULATIVE, DISJUNCTIVE -> resource(kind == Kind.CUMULATIVE);
    }
  }

  private void linear(boolean unit) {
    List<IntVar> terms = several(unit ? 1 + random.nextInt(3) : random.nextInt(6), this::integer);
    int[] factors = ints(terms.size(), () -> unit ? 2 * random.nextInt(2) - 1 : coefficient());
    int[] sample = new int[model.columns.min.size()];
    terms.forEach(term -> sample[term.index] = random.nextBoolean() ? term.min() : term.max());
    long constant =
        random.nextInt(25) == 0
            ? Long.MAX_VALUE + random.nextInt(2)
            : total(factors, terms, sample).longValue() + random.nextInt(3) - 1;
    Comparison comparison = Comparison.values()[random.nextInt(3)];
    relate(
        relations -> relations.linear(factors, terms, comparison, constant),
        values -> {
          int order = total(factors, terms, values).compareTo(BigInteger.valueOf(constant));
          return comparison == Comparison.AT_MOST
              ? order <= 0
              : (order == 0) == (comparison == Comparison.EQUAL);
        });
  }

  private int coefficient() {
    return extreme && random.nextBoolean()
        ? Integer.MAX_VALUE - 1 + random.nextInt(4)
        : random.nextInt(9) - 4;
  }

  private static BigInteger total(int[] factors, List<IntVar> terms, int[] values) {
    return IntStream.range(0, factors.length)
        .mapToObj(i -> BigInteger.valueOf((long) factors[i] * values[terms.get(i).index]))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private void member() {
    IntVar x = integer();
    int[] ends =
        ints(2 * random.nextInt(4), () -> random.nextInt(8) == 0 ? coefficient() : value());
    relate(
        relations -> relations.member(x, ends),
        v ->
            IntStream.range(0, ends.length / 2)
                .anyMatch(i -> ends[2 * i] <= v[x.index] && v[x.index] <= ends[2 * i + 1]));
  }

  private void logic(boolean odd) {
    List<IntVar> ones = several(random.nextInt(7), this::bool);
    if (odd) {
      relate(
          relations -> relations.odd(ones),
          v -> ones.stream().filter(b -> v[b.index] == 1).count() % 2 == 1);
      return;
    }
    List<IntVar> zeros = several(random.nextInt(6), this::bool);
    relate(
        relations -> relations.clause(ones, zeros),
        v ->
            ones.stream().anyMatch(b -> v[b.index] == 1)
                || zeros.stream().anyMatch(b -> v[b.index] == 0));
  }

  private void relate(Consumer<Relations> post, Predicate<int[]> predicate) {
    IntVar truth = random.nextInt(3) == 0 ? model.constant(1) : bool();
    post.accept(truth.min() == 1 ? model.require() : model.reify(truth));
    predicates.add(values -> predicate.test(values) == (values[truth.index] == 1));
  }

  private void operation(Kind kind) {
    IntVar x = integer();
    IntVar y = kind == Kind.ABS ? x : integer();
    IntVar z = integer();
    define(kind, model.define(z), x, y);
    predicates.add(v -> evaluate(kind, v[x.index], v[y.index]) == v[z.index]);
  }

  static void define(Kind kind, Functions functions, IntVar x, IntVar y) {
    switch (kind) {
      case ABS -> functions.abs(x);
      case PRODUCT -> functions.product(x, y);
      case QUOTIENT -> functions.quotient(x, y);
      case REMAINDER -> functions.remainder(x, y);
      default -> functions.power(x, y);
    }
  }

  /**
   * A double is exact wherever a variable could hold the value. It is not a number if undefined.
   */
  static double evaluate(Kind kind, double x, double y) {
    double value =
        switch (kind) {
          case ABS -> Math.abs(x);
          case PRODUCT -> x * y;
          case QUOTIENT -> (x - x % y) / y;
          case REMAINDER -> x % y;
          default -> Math.pow(x, y);
        };
    return value - value % 1;
  }

  private void extremum() {
    boolean logical = random.nextInt(3) == 0;
    IntVar z = logical && random.nextBoolean() ? bool() : integer();
    List<IntVar> xs =
        several(1 + random.nextInt(logical ? 11 : 4), logical ? this::bool : this::integer);
    if (random.nextBoolean()) {
      model.define(z).maximum(xs);
      predicates.add(v -> xs.stream().mapToInt(x -> v[x.index]).max().orElseThrow() == v[z.index]);
    } else {
      model.define(z).minimum(xs);
      predicates.add(v -> xs.stream().mapToInt(x -> v[x.index]).min().orElseThrow() == v[z.index]);
    }
  }

  private void element(boolean constants) {
    IntVar index = integer();
    IntVar z = integer();
    int first = index.min() + random.nextInt(3) - 1;
    List<IntVar> xs =
        several(random.nextInt(6), constants ? () -> model.constant(value()) : this::integer);
    if (constants) {
      model.define(z).element(index, first, xs.stream().mapToInt(IntVar::min).toArray());
    } else {
      model.define(z).element(index, first, xs);
    }
    predicates.add(
        v ->
            IntStream.range(0, xs.size())
                .anyMatch(
                    i -> v[index.index] == (long) first + i && v[xs.get(i).index] == v[z.index]));
  }

  private void resource(boolean shared) {
    IntVar one = model.constant(1);
    IntVar capacity = shared ? size() : one;
    boolean strict = !shared && random.nextBoolean();
    int origin = extreme ? (random.nextInt(4) == 0 ? -MAX : MAX - 2) : -1;
    List<IntVar[]> tasks = new ArrayList<>();
    for (int i = random.nextInt(5); i > 0; i--) {
      IntVar start = random.nextInt(4) == 0 ? integer() : fresh(origin, origin + 1, origin + 2);
      IntVar presence = random.nextInt(3) == 0 ? bool() : one;
      tasks.add(new IntVar[] {start, size(), shared ? size() : one, presence});
    }
    if (shared) {
      Demands demands = model.cumulative(capacity);
      tasks.forEach(task -> demands.add(task[0], task[1], task[2], task[3]));
    } else {
      Sequence sequence = strict ? model.strictDisjunctive() : model.disjunctive();
      tasks.forEach(task -> sequence.add(task[0], task[1], task[3]));
    }
    predicates.add(v -> v[capacity.index] >= 0 && fits(tasks, v, v[capacity.index], strict));
  }

  private static boolean fits(List<IntVar[]> tasks, int[] v, int capacity, boolean strict) {
    for (IntVar[] task : tasks) {
      int time = v[task[0].index];
      long load = 0;
      boolean inside = false;
      for (IntVar[] other : tasks) {
        long start = v[other[0].index];
        if (v[other[3].index] == 1 && start <= time && time < start + v[other[1].index]) {
          load += v[other[2].index];
          inside |= start < time;
        }
      }
      if (v[task[1].index] < 0
          || v[task[2].index] < 0
          || load > capacity
          || (strict && inside && v[task[3].index] == 1)) {
        return false;
      }
    }
    return true;
  }

  private IntVar size() {
    return switch (random.nextInt(8)) {
      case 0 -> integer();
      case 1, 2 -> fresh(0, 1, extreme && random.nextBoolean() ? MAX : 3);
      case 3 -> fresh(1, 2);
      default -> model.constant(extreme && random.nextInt(4) == 0 ? MAX : random.nextInt(4));
    };
  }

  private IntVar integer() {
    if (!variables.isEmpty() && random.nextInt(5) < reuse) {
      return variables.get(random.nextInt(variables.size()));
    }
    int low = value();
    return random.nextBoolean()
        ? fresh(
            IntStream.rangeClosed(low, (int) Math.min(MAX, low + (long) random.nextInt(7)))
                .toArray())
        : fresh(ints(1 + random.nextInt(6), this::value));
  }

  private IntVar bool() {
    List<IntVar> known = variables.stream().filter(x -> x.min() >= 0 && x.max() <= 1).toList();
    if (!known.isEmpty() && random.nextInt(8) < reuse) {
      return known.get(random.nextInt(known.size()));
    }
    return random.nextInt(10) == 0 ? model.constant(random.nextInt(2)) : fresh(0, 1);
  }

  private int value() {
    return extreme && random.nextBoolean()
        ? FAR[random.nextInt(FAR.length)] + random.nextInt(3)
        : random.nextInt(10) - 4;
  }

  private IntVar fresh(int... values) {
    int[] domain = Arrays.stream(values).distinct().toArray();
    if (assignments * domain.length > mostAssignments) {
      domain = new int[] {domain[random.nextInt(domain.length)]};
    }
    assignments *= domain.length;
    domains.add(domain);
    variables.add(model.intVarOf("x" + variables.size(), domain));
    return variables.get(variables.size() - 1);
  }

  private static List<IntVar> several(int count, Supplier<IntVar> source) {
    return Stream.generate(source).limit(count).toList();
  }

  private static int[] ints(int count, IntSupplier source) {
    return IntStream.generate(source).limit(count).toArray();
  }
}
