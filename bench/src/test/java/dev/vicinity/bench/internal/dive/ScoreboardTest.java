package dev.vicinity.bench.internal.dive;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
  private final Timing ours = Timing.of("ours", List.of(9.0, 1.0, 3.0, 1.0), 0);
  private final Timing fast = Timing.of("fast", List.of(50.0, 30.0, 40.0), 0);
  private final Timing slow = Timing.capped("slow", Duration.ofSeconds(60));

  private static String ratio(Timing ours, int target, Timing... peers) {
    return Scoreboard.ratio(ours, List.of(peers), OptionalInt.of(target)).strip();
  }

  @Test
  void theRatioIsOfMediansAgainstTheFastestPeer() {
    assertEquals("ours against fast: 20.0x, target 20x met", ratio(ours, 20, slow, fast));
    assertEquals("ours against fast: 20.0x, target 21x MISSED", ratio(ours, 21, slow, fast));
  }

  @Test
  void cappedPeerGivesOnlyALowerBound() {
    assertEquals("ours against slow: more than 30.0x, target 20x met", ratio(ours, 20, slow));
    assertEquals("ours against slow: more than 30.0x, target 50x undecided", ratio(ours, 50, slow));
  }

  @Test
  void ceilingIsMetUpToItsValue() {
    assertEquals("  a: 1.05x, target at most 1.05x met", Scoreboard.atMost("a", 1.05, 1.05, "x"));
    assertEquals(
        "  a: 400.01 B, target at most 400 B MISSED", Scoreboard.atMost("a", 400.01, 400, " B"));
  }

  @Test
  void cappedDiveOfOursMeetsNoTarget() {
    assertEquals("slow against fast: unknown, target 1x MISSED", ratio(slow, 1, fast));
  }
}
