package dev.vicinity.solver.internal.search;

import dev.vicinity.engine.internal.Learning;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.List;

/**
 * The short nogoods that a lane swaps with the others between rounds. They hold for every solution
 * that beats the sender's best, which the receiver knows of by then.
 */
final class NogoodExchange {
  private static final int MOST_LEVELS = 5;
  private static final int MOST_LITERALS = 30;
  private static final int MOST_WORDS = 1 << 17;

  /** A lane that heard all of a wide round would drown. It hears so many in full. */
  private static final int HEARD = 4;

  /** From the others it takes only nogoods of up to so many literals. */
  private static final int TINY = 2;

  // Each nogood is its size, its count of levels, and its literals.
  private final LongArrayList sent = new LongArrayList();
  private final LongArrayList received = new LongArrayList();

  void send(LongList nogood, int levels) {
    if (levels <= MOST_LEVELS && nogood.size() <= MOST_LITERALS) {
      sent.add(nogood.size());
      sent.add(levels);
      sent.addAll(nogood);
    }
  }

  /** Hands over what each lane sent to the others. Only the solving thread may. */
  static void deliver(List<NogoodExchange> all) {
    for (int from = 0; from < all.size(); from++) {
      LongArrayList sent = all.get(from).sent;
      LongList tiny = all.size() > HEARD + 1 ? tiny(sent) : sent;
      for (int distance = 1; distance < all.size(); distance++) {
        LongArrayList received = all.get((from + distance) % all.size()).received;
        if (received.size() < MOST_WORDS) {
          received.addAll(distance <= HEARD ? sent : tiny);
        }
      }
      sent.clear();
    }
  }

  private static LongList tiny(LongArrayList nogoods) {
    LongArrayList kept = new LongArrayList();
    long[] words = nogoods.elements();
    for (int at = 0; at < nogoods.size(); at += 2 + (int) words[at]) {
      if (words[at] <= TINY) {
        kept.addElements(kept.size(), words, at, 2 + (int) words[at]);
      }
    }
    return kept;
  }

  /** Adds what was received, at the root. */
  void readInto(Learning learning) {
    long[] words = received.elements();
    for (int at = 0; at < received.size(); at += 2 + (int) words[at]) {
      learning.add(words, at + 2, at + 2 + (int) words[at], (int) words[at + 1]);
    }
    received.clear();
  }
}
