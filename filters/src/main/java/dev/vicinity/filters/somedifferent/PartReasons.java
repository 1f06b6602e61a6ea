package dev.vicinity.filters.somedifferent;

import dev.vicinity.engine.Reason;
import dev.vicinity.engine.Subset;
import dev.vicinity.filters.internal.Contrary;
import dev.vicinity.filters.internal.Ranges;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;

/**
 * Explains a {@link PartFilter}. Forward checking names the fixed neighbour. The other rules name
 * the domains of the part, or of the clique's seed and its neighbours, less the variables that have
 * more values than neighbours under the {@link Contrary} of the claim, since those can choose last.
 */
final class PartReasons {
  // What a note says of its item.
  static final int TAKEN = 0;
  static final int PART = 1;
  static final int CLIQUE = 2;

  private static final int KIND_BITS = 2;
  private static final int NONE = -1;

  private final Links links;
  private final IntArrayList members = new IntArrayList();
  private final Int2IntOpenHashMap positions = new Int2IntOpenHashMap();

  PartReasons(Links links) {
    this.links = links;
    positions.defaultReturnValue(NONE);
  }

  static int note(int item, int kind) {
    return item << KIND_BITS | kind;
  }

  void explain(Reason reason) {
    int item = reason.note() >> KIND_BITS;
    int kind = reason.note() & ((1 << KIND_BITS) - 1);
    if (kind == TAKEN) {
      reason.bounds(links.variable(item));
      return;
    }
    gather(reason, item, kind == PART);
    List<Ranges> values = new ArrayList<>();
    for (int i = 0; i < members.size(); i++) {
      values.add(Contrary.values(reason, links.variable(members.getInt(i))));
    }
    long[] spare = peel(values);
    for (int i = 0; i < members.size(); i++) {
      if (spare[i] <= 0) {
        Contrary.domain(reason, links.variable(members.getInt(i)));
      }
    }
  }

  /** Follows the links of the subset whose ends were open and shared a value. */
  private void gather(Reason reason, int seed, boolean far) {
    Subset items = reason.items();
    IntOpenHashSet unseen = new IntOpenHashSet(items.size());
    for (int i = 0; i < items.size(); i++) {
      unseen.add(items.item(i));
    }
    members.clear();
    positions.clear();
    members.add(seed);
    unseen.remove(seed);
    for (int i = 0; i < (far ? members.size() : 1); i++) {
      int item = members.getInt(i);
      Ranges own = Ranges.of(reason.runs(links.variable(item)));
      for (int arc = links.firstArc(item); arc < links.endOfArcs(item); arc++) {
        int other = links.target(arc);
        int variable = links.variable(other);
        if (unseen.contains(other)
            && reason.min(variable) < reason.max(variable)
            && own.meets(Ranges.of(reason.runs(variable)))) {
          unseen.remove(other);
          members.add(other);
        }
      }
    }
    for (int i = 0; i < members.size(); i++) {
      positions.put(members.getInt(i), i);
    }
  }

  /** For each member, its values less the neighbours that stay. It stays unless that is above 0. */
  private long[] peel(List<Ranges> values) {
    long[] spare = new long[members.size()];
    List<IntArrayList> neighbours = new ArrayList<>();
    IntArrayList freed = new IntArrayList();
    for (int i = 0; i < members.size(); i++) {
      int item = members.getInt(i);
      neighbours.add(new IntArrayList());
      for (int arc = links.firstArc(item); arc < links.endOfArcs(item); arc++) {
        int other = positions.get(links.target(arc));
        if (other != NONE && values.get(i).meets(values.get(other))) {
          neighbours.get(i).add(other);
        }
      }
      spare[i] = values.get(i).size() - neighbours.get(i).size();
      if (spare[i] > 0) {
        freed.add(i);
      }
    }
    for (int i = 0; i < freed.size(); i++) {
      for (int other : neighbours.get(freed.getInt(i)).toIntArray()) {
        if (++spare[other] == 1) {
          freed.add(other);
        }
      }
    }
    return spare;
  }
}
