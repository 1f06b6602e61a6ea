package dev.vicinity.filters.live;

import dev.vicinity.testkit.Decomposability.Meaning;
import dev.vicinity.testkit.LiveInstance;

/**
 * A constraint on any choice of some items.
 *
 * @param uses for each item, the positions of its variables
 * @param held the positions of the variables that the constraint uses whatever its items are
 */
record Edited(
    int[][] domains,
    int[][] uses,
    int[] held,
    String parameters,
    Meaning meaning,
    LiveInstance.Builder builder,
    LiveInstance.Items maker) {
  LiveInstance instance() {
    return LiveInstance.of(domains, meaning, builder)
        .withItems(uses, maker)
        .holding(held)
        .describedAs(parameters);
  }
}
