package dev.vicinity.minizinc.oracle;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.LongBinaryOperator;
import java.util.function.Supplier;

/** The meaning of each FlatZinc builtin, over random arguments. */
final class Builtins {
  /** Stands for a result that is undefined or past 64 bits. No variable takes this value. */
  private static final long NONE = Long.MIN_VALUE;

  private final Map<String, Function<Scope, Rule>> kinds = new TreeMap<>();

  private interface Relation {
    boolean holds(long left, long right);
  }

  private Builtins() {
    Map<String, Relation> relations =
        Map.of(
            "eq",
            (a, b) -> a == b,
            "ne",
            (a, b) -> a != b,
            "le",
            (a, b) -> a <= b,
            "lt",
            (a, b) -> a < b);
    relations.forEach(
        (name, relation) -> {
          reifiable("int_" + name, scope -> compare(relation, scope.integer(), scope.integer()));
          if (!name.equals("ne")) {
            reifiable("bool_" + name, scope -> compare(relation, scope.truth(), scope.truth()));
          }
          if (!name.equals("lt")) {
            reifiable(
                "int_lin_" + name,
                scope -> linear(scope, relation, scope::integer, Term.of(scope.number())));
          }
        });
    add("bool_lin_eq", scope -> linear(scope, (a, b) -> a == b, scope::truth, scope.integer()));
    add(
        "bool_lin_le",
        scope -> linear(scope, (a, b) -> a <= b, scope::truth, Term.of(scope.number())));
    add("bool2int", scope -> compare((a, b) -> a == b, scope.truth(), scope.integer()));
    add("int_abs", scope -> compare((a, b) -> Math.abs(a) == b, scope.integer(), scope.integer()));
    arithmetic("int_plus", Math::addExact);
    arithmetic(
        "int_times", (a, b) -> exactly(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b))));
    arithmetic("int_div", (a, b) -> b == 0 ? NONE : a / b);
    arithmetic("int_mod", (a, b) -> b == 0 ? NONE : a % b);
    arithmetic("int_min", Math::min);
    arithmetic("int_max", Math::max);
    arithmetic("int_pow", Builtins::power);
    add(
        "array_int_element",
        scope -> element(scope, () -> Term.of(scope.number()), scope.integer()));
    add("array_var_int_element", scope -> element(scope, scope::integer, scope.integer()));
    add("array_bool_element", scope -> element(scope, () -> flag(scope.oneIn(2)), scope.truth()));
    add("array_var_bool_element", scope -> element(scope, scope::truth, scope.truth()));
    add("array_int_minimum", scope -> extremum(scope, Math::min));
    add("array_int_maximum", scope -> extremum(scope, Math::max));
    add("bool_not", scope -> compare((a, b) -> a != b, scope.truth(), scope.truth()));
    add("bool_xor/2", scope -> compare((a, b) -> a != b, scope.truth(), scope.truth()));
    add("bool_xor", scope -> reify(scope, compare((a, b) -> a != b, scope.truth(), scope.truth())));
    add(
        "bool_and",
        scope -> reify(scope, compare((a, b) -> a + b == 2, scope.truth(), scope.truth())));
    add(
        "bool_or",
        scope -> reify(scope, compare((a, b) -> a + b > 0, scope.truth(), scope.truth())));
    add("array_bool_and", scope -> reify(scope, count(scope, (ones, length) -> ones == length)));
    add("array_bool_or", scope -> reify(scope, count(scope, (ones, length) -> ones > 0)));
    add("array_bool_xor", scope -> count(scope, (ones, length) -> ones % 2 == 1));
    reifiable("bool_clause", Builtins::clause);
    reifiable("set_in", Builtins::member);
  }

  static Map<String, Function<Scope, Rule>> kinds() {
    return new Builtins().kinds;
  }

  /** Adds a kind, given a rule whose text is only the arguments. */
  private void add(String kind, Function<Scope, Rule> arguments) {
    String name = kind.replace("/2", "");
    kinds.put(kind, arguments.andThen(rule -> Rule.call(name, rule.holds(), rule.text())));
  }

  private void reifiable(String name, Function<Scope, Rule> arguments) {
    add(name, arguments);
    add(name + "_reif", scope -> reify(scope, arguments.apply(scope)));
  }

  private void arithmetic(String name, LongBinaryOperator operator) {
    add(
        name,
        scope -> {
          Term a = scope.integer();
          Term b = scope.integer();
          Term c = scope.integer();
          return new Rule(
              a + ", " + b + ", " + c, v -> operator.applyAsLong(a.in(v), b.in(v)) == c.in(v));
        });
  }

  private static Term flag(boolean value) {
    return new Term(String.valueOf(value), v -> value ? 1 : 0);
  }

  private static Rule reify(Scope scope, Rule rule) {
    Term truth = scope.truth();
    return new Rule(rule.text() + ", " + truth, v -> rule.holds().test(v) == truth.isTrue(v));
  }

  private static Rule compare(Relation relation, Term a, Term b) {
    return new Rule(a + ", " + b, v -> relation.holds(a.in(v), b.in(v)));
  }

  private static Rule linear(Scope scope, Relation relation, Supplier<Term> draw, Term total) {
    List<Term> terms = scope.several(scope.between(0, 4), draw);
    List<Long> factors =
        scope.several(terms.size(), () -> scope.oneIn(2) ? scope.number() : scope.between(-1, 1));
    return new Rule(
        factors + ", " + terms + ", " + total,
        v -> {
          BigInteger excess = BigInteger.valueOf(-total.in(v));
          for (int i = 0; i < terms.size(); i++) {
            excess =
                excess.add(
                    BigInteger.valueOf(factors.get(i))
                        .multiply(BigInteger.valueOf(terms.get(i).in(v))));
          }
          return relation.holds(excess.signum(), 0);
        });
  }

  private static long power(long base, long exponent) {
    if (Math.abs(base) == 1) {
      return exponent % 2 == 0 ? 1 : base;
    }
    if (exponent <= 0) {
      return exponent == 0 ? 1 : base == 0 ? NONE : 0;
    }
    return exactly(BigInteger.valueOf(base).pow((int) Math.min(exponent, 65)));
  }

  private static long exactly(BigInteger value) {
    return value.bitLength() < Long.SIZE ? value.longValue() : NONE;
  }

  private static Rule element(Scope scope, Supplier<Term> draw, Term result) {
    Term index = scope.oneIn(3) ? scope.integer() : scope.within(0, 5);
    List<Term> array = scope.several(scope.between(1, 5), draw);
    return new Rule(
        index + ", " + array + ", " + result,
        v ->
            index.in(v) >= 1
                && index.in(v) <= array.size()
                && array.get((int) index.in(v) - 1).in(v) == result.in(v));
  }

  private static Rule extremum(Scope scope, LongBinaryOperator better) {
    Term result = scope.integer();
    List<Term> array = scope.several(scope.between(1, 5), scope::integer);
    return new Rule(
        result + ", " + array,
        v -> Term.all(array, v).reduce(better).orElseThrow() == result.in(v));
  }

  private static Rule count(Scope scope, Relation onesAndLength) {
    List<Term> array = scope.several(scope.between(0, 5), scope::truth);
    return new Rule(
        array.toString(), v -> onesAndLength.holds(Term.all(array, v).sum(), array.size()));
  }

  private static Rule clause(Scope scope) {
    List<Term> positive = scope.several(scope.between(0, 3), scope::truth);
    List<Term> negative = scope.several(scope.between(0, 3), scope::truth);
    return new Rule(
        positive + ", " + negative,
        v -> Term.all(positive, v).sum() > 0 || Term.all(negative, v).sum() < negative.size());
  }

  private static Rule member(Scope scope) {
    Term x = scope.integer();
    if (scope.oneIn(2)) {
      long low = scope.number();
      long high = scope.number();
      return new Rule(x + ", " + low + ".." + high, v -> low <= x.in(v) && x.in(v) <= high);
    }
    Set<Long> members = new TreeSet<>(scope.several(scope.between(0, 6), scope::number));
    return new Rule(
        x + ", " + Rule.set(members.stream().mapToLong(Long::longValue)),
        v -> members.contains(x.in(v)));
  }
}
