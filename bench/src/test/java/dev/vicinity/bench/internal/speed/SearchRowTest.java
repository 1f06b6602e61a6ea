package dev.vicinity.bench.internal.speed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.vicinity.bench.internal.peak.Sprint.Pace;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class SearchRowTest {
  private static Pace pace(double seconds, long nodes, long failures) {
    return new Pace("", seconds, nodes, failures, OptionalInt.empty());
  }

  @Test
  void verdictIsOnNodesASecond() {
    assertEquals("met", SearchRow.verdict(pace(1, 1000, 500), pace(2, 100, 50)));
    assertEquals("MISSED", SearchRow.verdict(pace(1, 999, 500), pace(2, 100, 50)));
  }

  @Test
  void searchThatMostlyDivesDecidesNothing() {
    assertTrue(SearchRow.verdict(pace(1, 9000, 9), pace(1, 100, 50)).startsWith("undecided"));
    assertTrue(SearchRow.verdict(pace(1, 9000, 4500), pace(1, 0, 0)).startsWith("undecided"));
  }
}
