package dev.vicinity.solver.internal.improve.tabu;

import java.util.Arrays;

/**
 * A solution cut in time into parts that can be improved apart. Where a precedence or a machine's
 * sequence crosses a cut, its slack is halved between the two sides. If no part's makespan passes
 * that of the whole, neither does the makespan of the parts in a row. Immutable.
 */
final class TimePartition {
  private final Shop shop;
  private final int[] order;
  private final int[] place;
  private final int[] cuts;
  private final int[] end;
  private final int[] rest;
  private final int makespan;

  /** By part and machine. */
  private final int[][] opening;

  private final int[][] closing;

  /** Cuts an order at some rising places, of which the first is 0 and the last its length. */
  TimePartition(Shop shop, int[] order, int[] cuts) {
    this.shop = shop;
    this.order = order;
    this.cuts = cuts;
    place = OrderSlice.places(order);
    end = shop.ends(order);
    makespan = shop.makespan(end);
    rest = shop.rests(order, makespan);
    opening = new int[parts()][shop.machines];
    closing = new int[parts()][shop.machines];
    int[] last = new int[shop.machines];
    int[] lastPart = new int[shop.machines];
    Arrays.fill(lastPart, -1);
    for (int part = 0; part < parts(); part++) {
      for (int at = cuts[part]; at < cuts[part + 1]; at++) {
        int machine = shop.machine[order[at]];
        if (machine != Shop.NONE) {
          if (lastPart[machine] >= 0 && lastPart[machine] < part) {
            opening[part][machine] = meetingTime(last[machine], order[at], 0);
            closing[lastPart[machine]][machine] = makespan - opening[part][machine];
          }
          last[machine] = order[at];
          lastPart[machine] = part;
        }
      }
    }
  }

  int parts() {
    return cuts.length - 1;
  }

  OrderSlice slice(int part) {
    return new OrderSlice(order, place, cuts[part], cuts[part + 1]);
  }

  /** A part as a shop of its own. */
  Shop cut(int part) {
    return slice(part)
        .cut(
            shop,
            new OrderSlice.Border(opening[part], (in, out, gap) -> meetingTime(out, in, gap) + gap),
            new OrderSlice.Border(
                closing[part], (in, out, gap) -> makespan - meetingTime(in, out, gap)));
  }

  /** When the first of two tasks must end: midway between the earliest and the latest. */
  private int meetingTime(int first, int second, int gap) {
    return (end[first] + makespan - rest[second] - gap) / 2;
  }
}
