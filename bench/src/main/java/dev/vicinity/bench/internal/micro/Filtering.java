package dev.vicinity.bench.internal.micro;

import dev.vicinity.bench.internal.constraints.Case;
import dev.vicinity.bench.internal.constraints.Instance;
import dev.vicinity.bench.internal.constraints.Variant;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Each filter of the eight constraints, with an instance that exercises it. Rules that share a
 * filter, as the four of DISJUNCTIVE do, can only run together.
 */
public enum Filtering {
  CUMULATIVE_INCREMENTAL(Case.CUMULATIVE, Variant.PLAIN),
  CUMULATIVE_STATELESS(Case.CUMULATIVE, Variant.STATELESS),
  CUMULATIVE_ENERGY(Case.CUMULATIVE, Variant.ENERGY),
  ALLDIFFERENT_FC(Case.ALLDIFFERENT_FC, Variant.PLAIN),
  ALLDIFFERENT_BC(Case.ALLDIFFERENT_BC, Variant.PLAIN),
  ALLDIFFERENT_AC(Case.ALLDIFFERENT_AC, Variant.PLAIN),
  SOMEDIFFERENT_EXACT(Case.SOMEDIFFERENT, Variant.PLAIN),
  SOMEDIFFERENT_CLIQUES(Case.SOMEDIFFERENT, Variant.PLAIN),
  DISJUNCTIVE(Case.DISJUNCTIVE, Variant.PLAIN),
  DIFFN(Case.DIFFN, Variant.PLAIN),
  GEOST(Case.GEOST, Variant.PLAIN),
  GCC_UPPER(Case.GCC, Variant.PLAIN),
  GCC_LOWER(Case.GCC, Variant.LOWER_BOUNDS),
  GCC_COUNTS(Case.GCC, Variant.COUNTS),
  BINPACKING_CAPACITY(Case.BINPACKING, Variant.PLAIN),
  BINPACKING_LOADS(Case.BINPACKING, Variant.LOADS);

  private static final int COLOURS = 16;
  private static final int CHOICES = 4;
  private static final int REACH = 14;

  private final Case family;

  final Variant variant;

  Filtering(Case family, Variant variant) {
    this.family = family;
    this.variant = variant;
  }

  Instance instance(int items) {
    return this == SOMEDIFFERENT_CLIQUES ? band(items) : family.instance(items, Micro.SEED);
  }

  /** A list colouring whose neighbourhoods are too large for the exact rule. */
  private static Instance band(int items) {
    Random random = new Random(Micro.SEED);
    int[] solution = IntStream.range(0, items).map(item -> item % COLOURS).toArray();
    int[][] domains = new int[items][];
    IntArrayList from = new IntArrayList();
    IntArrayList to = new IntArrayList();
    for (int item = 0; item < items; item++) {
      IntStream colours = IntStream.iterate(solution[item], last -> random.nextInt(COLOURS));
      domains[item] = colours.distinct().limit(CHOICES).sorted().toArray();
      for (int other = Math.max(0, item - REACH); other < item; other++) {
        from.add(other);
        to.add(item);
      }
    }
    return new Instance(
        1, domains, solution, model -> model.someDifferent(from.toIntArray(), to.toIntArray()));
  }
}
