package dev.vicinity.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * What one shard of a step writes besides the state that it owns. The engine's thread has one too,
 * whose journal and lists of variables are the engine's own.
 */
final class Shard {
  final Journal journal;

  // The variables that it changed first since the constraints, or the user, were last told.
  final IntArrayList pending = new IntArrayList();
  final IntArrayList unreported = new IntArrayList();

  // What it found. The step gives each its meaning.
  final IntArrayList items = new IntArrayList();
  final IntArrayList moreItems = new IntArrayList();
  final LongArrayList longs = new LongArrayList();
  long total;
  Outcome outcome = Outcome.CONSISTENT;

  /** Its place in the step. */
  final int number;

  /** The size of the journal before the step. */
  int journalStart;

  Shard(int number, Journal journal) {
    this.number = number;
    this.journal = journal;
  }

  void begin() {
    items.clear();
    moreItems.clear();
    longs.clear();
    total = 0;
    outcome = Outcome.CONSISTENT;
  }

  static void append(IntArrayList all, IntArrayList some) {
    if (!some.isEmpty()) {
      all.addElements(all.size(), some.elements(), 0, some.size());
    }
  }
}
