package dev.vicinity.minizinc.oracle;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The meaning of circuit, inverse, table and nvalue, over random arguments. */
final class Combinations {
  private Combinations() {}

  static Rule circuit(Scope scope) {
    int first = scope.between(-2, 2);
    int nodes = scope.between(0, 5);
    List<Term> next = scope.several(nodes, () -> scope.within(first - 1, first + nodes));
    return Rule.call(
        "circuit",
        v -> {
          Set<Long> visited = new HashSet<>();
          long node = first;
          while (first <= node && node < first + nodes && visited.add(node)) {
            node = next.get((int) node - first).in(v);
          }
          return nodes != 1 && visited.size() == nodes && node == first;
        },
        indexed(first, next));
  }

  static Rule inverse(Scope scope) {
    int first = scope.between(-2, 2);
    int other = scope.oneIn(2) ? first : scope.between(-2, 2);
    int size = scope.between(0, 3);
    List<Term> f = scope.several(size, () -> scope.within(other, other + size));
    List<Term> g =
        scope.several(scope.oneIn(9) ? 2 : size, () -> scope.within(first - 1, first + size - 1));
    return Rule.call(
        "inverse",
        v -> undoes(f, first, g, other, v) && undoes(g, other, f, first, v),
        indexed(first, f),
        indexed(other, g));
  }

  static Rule table(Scope scope, boolean ofBooleans) {
    int columns = scope.between(1, 4);
    boolean anywhere = scope.oneIn(2);
    List<Term> xs =
        scope.several(
            columns, ofBooleans ? scope::truth : anywhere ? scope::integer : scope::position);
    List<List<Long>> rows =
        scope.several(
            scope.between(0, 9),
            () ->
                scope.several(
                    columns,
                    () ->
                        ofBooleans
                            ? scope.between(0, 1)
                            : anywhere ? scope.number() : scope.origin() + scope.between(0, 4)));
    List<String> cells =
        rows.stream()
            .flatMap(List::stream)
            .map(cell -> ofBooleans ? String.valueOf(cell == 1) : cell.toString())
            .toList();
    return Rule.call(
        "table",
        v -> rows.contains(Term.all(xs, v).boxed().toList()),
        xs,
        "array2d(1..%d, 1..%d, %s)".formatted(rows.size(), columns, cells));
  }

  static Rule nvalue(Scope scope) {
    Term count = scope.within(-1, 4);
    List<Term> xs =
        scope.several(scope.between(0, 5), scope.oneIn(2) ? scope::integer : scope::position);
    return Rule.call("nvalue", v -> Term.all(xs, v).distinct().count() == count.in(v), count, xs);
  }

  private static boolean undoes(List<Term> f, int first, List<Term> g, int other, long[] v) {
    return IntStream.range(0, f.size())
        .allMatch(
            i -> {
              long j = f.get(i).in(v) - other;
              return 0 <= j && j < g.size() && g.get((int) j).in(v) == first + i;
            });
  }

  private static String indexed(int first, List<Term> terms) {
    return "array1d(%d..%d, %s)".formatted(first, first + terms.size() - 1, terms);
  }
}
