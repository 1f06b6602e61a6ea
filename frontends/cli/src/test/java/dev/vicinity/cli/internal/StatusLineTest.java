package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class StatusLineTest {
  private final StringWriter screen = new StringWriter();
  private final StatusLine line = new StatusLine(new PrintWriter(screen), () -> 80);

  @Test
  void itIsRedrawnUnaskedAndErasedAtTheEnd() throws InterruptedException {
    CountDownLatch frames = new CountDownLatch(2);
    line.follow(
        () -> {
          frames.countDown();
          return "same";
        });
    assertTrue(frames.await(1, TimeUnit.MINUTES));
    line.clear();
    assertTrue(screen.toString().matches("(\rsame\033\\[K){2,}\r\033\\[K"), screen.toString());
  }

  @Test
  void itFitsTheWidthAndGivesWayToANote() {
    // Holding the line's lock keeps its own thread from adding frames.
    synchronized (line) {
      line.follow(() -> "a\n掘る and more");
      line.draw(8);
      line.println("note");
      line.clear();
    }
    assertEquals("\ra 掘\033[K\r\033[Knote" + System.lineSeparator(), screen.toString());
  }

  @Test
  void nothingIsDrawnAfterAnInterruptionOrWithNoTerminal() {
    line.retire();
    for (StatusLine silent :
        new StatusLine[] {line, new StatusLine(new PrintWriter(screen), null)}) {
      silent.follow(() -> "text");
      silent.draw(80);
      silent.clear();
    }
    assertEquals("", screen.toString());
  }

  @Test
  void anUnknownWidthFallsBackOnTheNextClaim() {
    assertEquals(40, Terminal.firstWidth("40", "100"));
    assertEquals(100, Terminal.firstWidth("0", "100"));
    assertEquals(80, Terminal.firstWidth("", "wide"));
  }
}
