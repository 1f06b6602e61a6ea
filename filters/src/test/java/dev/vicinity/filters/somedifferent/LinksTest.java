package dev.vicinity.filters.somedifferent;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinksTest {
  private static final int MOST = 40;

  /** Item 0 stays and is a hub, so rows move and are repacked many times. */
  @Test
  void rowsFollowAMatrixThroughAdditionsAndRemovals() {
    SplittableRandom random = new SplittableRandom(1);
    Links links = new Links(new int[] {0, 1}, new int[] {0, 1, 1}, new int[] {1, 0, 1});
    boolean[] held = new boolean[MOST];
    boolean[][] linked = new boolean[MOST][MOST];
    Arrays.fill(held, 0, 2, true);
    linked[0][1] = true;
    linked[1][0] = true;
    for (int step = 0; step < 3_000; step++) {
      int item = random.nextInt(1, Math.min(MOST, links.items() + 1));
      int[] others =
          IntStream.concat(IntStream.of(0), random.ints(random.nextInt(1 + step / 50), 0, MOST))
              .filter(other -> held[other])
              .toArray();
      held[item] = !held[item];
      if (held[item]) {
        links.add(item, step, others);
      } else {
        links.remove(item);
      }
      for (int row = 0; row < MOST; row++) {
        int other = row;
        linked[item][row] = held[item] && Arrays.stream(others).anyMatch(each -> each == other);
        linked[row][item] = linked[item][row];
      }
      for (int row = 0; row < links.items(); row++) {
        boolean[] expected = linked[row];
        assertEquals(held[row], links.has(row));
        assertArrayEquals(
            IntStream.range(0, MOST).filter(other -> expected[other]).toArray(),
            IntStream.range(links.firstArc(row), links.endOfArcs(row)).map(links::target).toArray(),
            "step " + step);
      }
    }
  }
}
