package dev.vicinity.filters.gcc;

import dev.vicinity.engine.Domains;
import dev.vicinity.engine.Engine;
import dev.vicinity.engine.Reason;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.ValueRanks;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The listed values as posted, each once, with the bounds of its entries joined. Read-only. In a
 * live engine it rests on neither the number of items nor the domain of a count that is no
 * constant.
 */
final class Cover {
  static final int NO_COUNT = -1;

  record Entry(int value, int least, int most, int count) {}

  final ValueRanks values = new ValueRanks();
  final int[] least;
  final int[] most;

  /** The counts that were not yet fixed, and the rank of the value that each counts. */
  final int[] counts;

  final int[] countRanks;
  final boolean contradictory;

  /** No value is taken more often than this. */
  private final int items;

  /** The entries of each rank. */
  private final List<List<Entry>> entriesOf = new ArrayList<>();

  Cover(Engine engine, List<Entry> entries, int posted) {
    items = engine.isLive() ? Integer.MAX_VALUE : posted;
    entries.stream().mapToInt(Entry::value).sorted().distinct().forEachOrdered(values::add);
    least = new int[values.size()];
    most = new int[values.size()];
    while (entriesOf.size() < values.size()) {
      entriesOf.add(new ArrayList<>(1));
    }
    Arrays.fill(most, items);
    IntArrayList open = new IntArrayList();
    IntArrayList ranks = new IntArrayList();
    Domains domains = engine.domains();
    boolean empty = false;
    for (Entry given : entries) {
      Entry entry = given.count == NO_COUNT ? given : new Entry(given.value, 0, items, given.count);
      int rank = values.below(entry.value);
      entriesOf.get(rank).add(entry);
      int low = entry.least;
      int high = entry.most;
      if (entry.count != NO_COUNT) {
        engine.removeBelow(entry.count, low);
        engine.removeAbove(entry.count, high);
        if (!engine.isLive() || engine.isConstant(entry.count)) {
          low = domains.min(entry.count);
          high = domains.max(entry.count);
        }
        if (low < high) {
          open.add(entry.count);
          ranks.add(rank);
        }
      }
      least[rank] = Math.max(least[rank], low);
      most[rank] = Math.min(most[rank], high);
      empty |= least[rank] > most[rank];
    }
    counts = open.toIntArray();
    countRanks = ranks.toIntArray();
    contradictory = empty;
  }

  /** States that a listed value may be taken at most so often, unless an entry says so outright. */
  void stateMost(Reason reason, int value, int quota) {
    List<Entry> own = entriesOf.get(values.below(value));
    if (own.stream().noneMatch(entry -> entry.most <= quota)) {
      own.stream()
          .filter(entry -> entry.count != NO_COUNT && Contrary.max(reason, entry.count) <= quota)
          .findFirst()
          .ifPresent(entry -> Contrary.atMost(reason, entry.count, quota));
    }
  }

  /** The same for how often it must be taken. */
  void stateLeast(Reason reason, int value, int quota) {
    List<Entry> own = entriesOf.get(values.below(value));
    if (own.stream().noneMatch(entry -> entry.least >= quota)) {
      own.stream()
          .filter(entry -> entry.count != NO_COUNT && Contrary.min(reason, entry.count) >= quota)
          .findFirst()
          .ifPresent(entry -> Contrary.atLeast(reason, entry.count, quota));
    }
  }

  /** Keeps, of the given bounds by rank, those that an assignment could break. */
  void split(int[] lower, int[] upper, Quotas floors, Quotas ceilings) {
    floors.clear();
    ceilings.clear();
    for (int rank = 0; rank < values.size(); rank++) {
      if (lower[rank] > 0) {
        floors.add(values.value(rank), lower[rank]);
      }
      if (upper[rank] < items) {
        ceilings.add(values.value(rank), upper[rank]);
      }
    }
  }
}
