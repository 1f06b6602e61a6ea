package dev.vicinity.graph.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
  private final StrongComponents components = new StrongComponents();

  @Test
  void joinsExactlyTheNodesThatReachEachOtherAndNumbersThemAgainstTheArcs() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      int nodes = random.nextInt(14);
      int[] first = new int[nodes + 1];
      for (int node = 0; node < nodes; node++) {
        first[node + 1] = first[node] + random.nextInt(4);
      }
      int[] head = IntStream.range(0, first[nodes]).map(arc -> random.nextInt(nodes)).toArray();
      int count = components.find(nodes, first, head);
      boolean[][] reaches = closure(nodes, first, head);
      for (int a = 0; a < nodes; a++) {
        for (int b = 0; b < nodes; b++) {
          int difference = components.component(a) - components.component(b);
          assertEquals(reaches[a][b] && reaches[b][a], difference == 0, "seed " + seed);
          assertTrue(!reaches[a][b] || difference >= 0, "seed " + seed);
        }
      }
      assertEquals(IntStream.range(0, nodes).map(components::component).distinct().count(), count);
    }
  }

  @Test
  void followsACycleThatIsDeeperThanAnyStack() {
    int nodes = 500_000;
    int[] head = IntStream.range(0, nodes).map(node -> (node + 1) % nodes).toArray();
    assertEquals(1, components.find(nodes, IntStream.rangeClosed(0, nodes).toArray(), head));
  }

  private static boolean[][] closure(int nodes, int[] first, int[] head) {
    boolean[][] reaches = new boolean[nodes][nodes];
    for (int node = 0; node < nodes; node++) {
      reaches[node][node] = true;
      for (int arc = first[node]; arc < first[node + 1]; arc++) {
        reaches[node][head[arc]] = true;
      }
    }
    for (int via = 0; via < nodes; via++) {
      for (int a = 0; a < nodes; a++) {
        for (int b = 0; b < nodes; b++) {
          reaches[a][b] |= reaches[a][via] && reaches[via][b];
        }
      }
    }
    return reaches;
  }
}
