package dev.vicinity.minizinc.oracle;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The meaning of all_different, global_cardinality and bin_packing, over random arguments. */
final class Counts {
  private Counts() {}

  static Rule allDifferent(Scope scope) {
    List<Term> xs =
        scope.several(scope.between(1, 5), scope.oneIn(2) ? scope::integer : scope::position);
    return Rule.call("all_different", v -> Term.all(xs, v).distinct().count() == xs.size(), xs);
  }

  static Rule cardinality(Scope scope, boolean closed, boolean bounded) {
    List<Term> xs = scope.several(scope.between(1, 5), scope::position);
    List<Long> drawn =
        scope.several(scope.between(1, 4), () -> scope.origin() + scope.between(0, 4));
    // The other forms' decompositions add up the counts, which leaves a repeated value no one
    // meaning.
    List<Long> cover = bounded && !closed ? drawn : drawn.stream().distinct().toList();
    List<Term> least =
        scope.several(
            cover.size(), () -> bounded ? Term.of(scope.between(-1, 1)) : scope.within(-1, 3));
    List<Term> most =
        bounded ? scope.several(cover.size(), () -> Term.of(scope.between(0, 3))) : least;
    return Rule.call(
        closed ? "global_cardinality_closed" : "global_cardinality",
        v -> {
          List<Long> taken = Term.all(xs, v).boxed().toList();
          for (int i = 0; i < cover.size(); i++) {
            int count = Collections.frequency(taken, cover.get(i));
            if (count < least.get(i).in(v) || count > most.get(i).in(v)) {
              return false;
            }
          }
          return !closed || cover.containsAll(taken);
        },
        xs,
        cover,
        bounded ? least + ", " + most : least);
  }

  static Rule binPacking(Scope scope) {
    long unit = scope.unit();
    List<Term> bins = scope.several(scope.between(1, 5), scope::position);
    List<Long> weights = scope.several(bins.size(), () -> scope.between(0, 3) * unit);
    long capacity = scope.between(0, 4) * unit;
    return Rule.call(
        "bin_packing",
        v -> Term.all(bins, v).allMatch(bin -> load(bin, bins, weights, v) <= capacity),
        capacity,
        bins,
        weights);
  }

  /** Draws the forms with an array over the bins, which holds exact loads or capacities. */
  static Rule numberedBins(Scope scope, boolean exact) {
    long unit = scope.unit();
    // MiniZinc keeps only 32 bits of an array's indices.
    long origin =
        Math.abs(scope.origin()) <= Scope.LIMIT ? Math.min(scope.origin(), Scope.LIMIT - 4) : 0;
    List<Term> bins = scope.several(scope.between(1, 4), () -> scope.within(origin, origin + 4));
    List<Long> weights = scope.several(bins.size(), () -> scope.between(0, 3) * unit);
    long first = origin + scope.between(0, 1);
    List<Term> limits =
        scope.several(
            scope.between(1, 4),
            () ->
                exact && unit == 1
                    ? scope.within(-1, 5)
                    : exact ? scope.size(0, 4, unit) : Term.of(scope.between(0, 4) * unit));
    long last = first + limits.size() - 1;
    return Rule.call(
        exact ? "bin_packing_load" : "bin_packing_capa",
        v -> {
          for (int i = 0; i < limits.size(); i++) {
            long spare = limits.get(i).in(v) - load(first + i, bins, weights, v);
            if (exact ? spare != 0 : spare < 0) {
              return false;
            }
          }
          return Term.all(bins, v).allMatch(bin -> first <= bin && bin <= last);
        },
        "array1d(%d..%d, %s)".formatted(first, last, limits),
        bins,
        weights);
  }

  private static long load(long bin, List<Term> bins, List<Long> weights, long[] v) {
    return IntStream.range(0, bins.size())
        .filter(i -> bins.get(i).in(v) == bin)
        .mapToLong(weights::get)
        .sum();
  }
}
