package dev.vicinity.bench.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class LiveCommandTest {
  private final StringWriter output = new StringWriter();

  @Test
  void everyPartPassesItsOwnCheckAndPrintsItsThresholds() {
    assertEquals(0, execute("--quick", "--jvm=-XX:TieredStopAtLevel=1"), output.toString());
    assertEquals(
        3 + 2 + 3 + 4,
        output
            .toString()
            .lines()
            .filter(line -> line.matches(".*, target .* (met|MISSED)"))
            .count(),
        output.toString());
    assertTrue(output.toString().contains("gave the same answers"), output.toString());
  }

  @Test
  void theCallsKeepTheNumberOfBookingsAndSomeAreRefused() {
    Desk desk = new ArrayDesk(10_000);
    Traffic traffic = new Traffic(desk, 10_000, 0, 1);
    for (int call = 0; call < 100_000; call++) {
      traffic.call();
    }
    assertEquals(10_000, desk.size(), 1);
    assertEquals(24_000, traffic.answers[0], 3_000);
    assertEquals(4_000, traffic.answers[2], 3_000);
  }

  @Test
  void flexibleBookingsMakeRoomForOthers() {
    try (Desk desk = new ScheduleDesk(2_000)) {
      Traffic traffic = new Traffic(desk, 2_000, BookingRows.FLEXIBLE, 1);
      for (int call = 0; call < 4_000; call++) {
        traffic.call();
      }
      assertTrue(traffic.answers[1] > 0);
    }
  }

  @Test
  void aDeskThatAnswersOtherwiseIsCaught() {
    Desk blocked = new ArrayDesk(2_000);
    blocked.add(0, 0, 100, 100, Traffic.CAPACITY);
    assertThrows(
        IllegalStateException.class,
        () -> BookingRows.compare(new ArrayDesk(2_000), blocked, 2_000, 1));
  }

  @Test
  void badUsageIsRefused() {
    assertEquals(2, execute("--tasks=0"));
    assertEquals(2, execute("--parts=nonsense"));
  }

  private int execute(String... arguments) {
    return new CommandLine(new LiveCommand())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(new PrintWriter(output, true))
        .setErr(new PrintWriter(output, true))
        .execute(arguments);
  }
}
