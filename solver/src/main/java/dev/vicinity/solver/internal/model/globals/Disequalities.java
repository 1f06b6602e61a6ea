package dev.vicinity.solver.internal.model.globals;

import dev.vicinity.engine.Engine;
import dev.vicinity.filters.somedifferent.SomeDifferent;
import dev.vicinity.solver.internal.model.Constraint;
import dev.vicinity.solver.internal.model.Groups;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** SOMEDIFFERENT: the variables at the same position of two arrays differ. */
public final class Disequalities implements Divisible {
  public final int[] from;
  public final int[] to;

  /** The ends of the links by position, made when first needed. Link k has ends k and k + links. */
  private volatile @Nullable Groups ends;

  /** Takes over the arrays. */
  public Disequalities(int[] from, int[] to) {
    this.from = from;
    this.to = to;
  }

  @Override
  public IntList scope() {
    BitSet linked = new BitSet();
    for (int link = 0; link < from.length; link++) {
      linked.set(from[link]);
      linked.set(to[link]);
    }
    return IntList.of(linked.stream().toArray());
  }

  @Override
  public void post(Engine engine, IntUnaryOperator ids) {
    int[] variables = scope().toIntArray();
    IntUnaryOperator position = variable -> Arrays.binarySearch(variables, variable);
    engine.post(
        new SomeDifferent(
            Constraint.map(variables, ids),
            Constraint.map(from, position),
            Constraint.map(to, position)));
  }

  @Override
  public boolean holds(int[] values) {
    return IntStream.range(0, from.length).allMatch(link -> values[from[link]] != values[to[link]]);
  }

  @Override
  public IntList labels() {
    return scope();
  }

  /** Frees the neighbours on one value of the palette after another, so that each is cleared. */
  @Override
  public void freeRelated(int position, int size, Excerpt excerpt) {

    Int2ObjectOpenHashMap<IntArrayList> byValue = new Int2ObjectOpenHashMap<>();
    for (int end : endsAt(position, excerpt)) {
      int other = opposite(end);
      if (!excerpt.isFree(other)) {
        byValue.computeIfAbsent(excerpt.values[other], unused -> new IntArrayList(2)).add(other);
      }
    }
    int[] palette =
        IntArrays.shuffle(excerpt.palette.toIntArray(), new Random(excerpt.random.nextLong()));
    for (int k = 0; k < palette.length && excerpt.freed.size() < size; k++) {
      IntList blockers = byValue.get(palette[k]);
      // A value that many neighbours hold is seldom worth clearing.
      if (blockers != null
          && blockers.size() <= size
          && excerpt.random.nextInt(blockers.size()) == 0) {
        blockers.forEach(excerpt::free);
      }
    }
  }

  /** A neighbour that stays takes its value from a freed variable. */
  @Override
  public void restrict(IntList positions, Excerpt excerpt) {

    IntArrayList tails = new IntArrayList();
    IntArrayList heads = new IntArrayList();
    for (int position : positions.toIntArray()) {
      for (int end : endsAt(position, excerpt)) {
        int own = end < from.length ? from[end] : to[end - from.length];
        int other = opposite(end);
        if (!excerpt.isFree(other)) {
          excerpt.exclude(own, excerpt.values[other]);
        } else if (own < other) {
          tails.add(excerpt.local(own));
          heads.add(excerpt.local(other));
        }
      }
    }
    if (!tails.isEmpty()) {
      excerpt.add(new Disequalities(tails.toIntArray(), heads.toIntArray()));
    }
  }

  private int[] endsAt(int position, Excerpt excerpt) {
    Groups index = ends;
    if (index == null) {
      int[] scope = scope().toIntArray();
      IntStream all = IntStream.concat(Arrays.stream(from), Arrays.stream(to));
      index = new Groups(all.map(end -> Arrays.binarySearch(scope, end)).toArray(), scope.length);
      ends = index;
    }
    excerpt.budget.spend(1 + index.size(position) / 4);
    return Arrays.copyOfRange(index.members, index.first[position], index.first[position + 1]);
  }

  private int opposite(int end) {
    return end < from.length ? to[end] : from[end - from.length];
  }
}
