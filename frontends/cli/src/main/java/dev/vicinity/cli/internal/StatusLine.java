package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.text.InputException;
import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line of a terminal, redrawn in place a few times a second. Any thread may call it. */
final class StatusLine {
  static final String ERASE = "\r\033[K";

  private static final long FRAME_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final int FRAMES_PER_MEASURING = 10;

  /** A line that wraps cannot be erased, and the terminal adds ^C to it on Ctrl-C. */
  private static final int MARGIN = 3;

  private final PrintWriter err;
  private final @Nullable IntSupplier columns;
  private @Nullable Supplier<String> text;
  private boolean ticking;
  private boolean drawn;
  private boolean retired;

  /** Takes the terminal's width, or null where the line must never be drawn. */
  StatusLine(PrintWriter err, @Nullable IntSupplier columns) {
    this.err = err;
    this.columns = columns;
  }

  /** Shows a text until {@link #clear}, starting after one frame. Another thread asks for it. */
  synchronized void follow(Supplier<String> source) {
    IntSupplier width = columns;
    if (width == null || retired) {
      return;
    }
    text = source;
    if (!ticking) {
      Thread ticker = new Thread(() -> tick(width), "vicinity-status");
      ticker.setDaemon(true);
      ticker.start();
      ticking = true;
    }
  }

  /** Erases the line, and draws nothing until the next {@link #follow}. */
  synchronized void clear() {
    text = null;
    erase();
  }

  /** Erases the line for good, since the process may now end at any moment. */
  synchronized void retire() {
    retired = true;
    clear();
  }

  /** Prints a line that stays. The status comes back below it. */
  synchronized void println(String line) {
    erase();
    err.println(line);
  }

  /** Draws one frame, if there is a text to follow. */
  synchronized void draw(int width) {
    if (text != null) {
      String frame = "\r" + fit(text.get(), width - MARGIN) + "\033[K";
      drawn = true;
      err.print(frame);
      err.flush();
    }
  }

  private void tick(IntSupplier measure) {
    int width = 0;
    for (long frame = 0; awaitFrame(); frame++) {
      try {
        width = frame % FRAMES_PER_MEASURING == 0 ? measure.getAsInt() : width;
        draw(width);
      } catch (OutOfMemoryError expected) {
        // The thread that filled the heap reports it.
      }
    }
  }

  private boolean awaitFrame() {
    LockSupport.parkNanos(FRAME_NANOS);
    synchronized (this) {
      ticking = text != null;
      return ticking;
    }
  }

  private void erase() {
    if (drawn) {
      drawn = false;
      err.print(ERASE);
      err.flush();
    }
  }

  /** Any character outside ASCII is taken to need two columns, which none exceeds. */
  private static String fit(String line, int width) {
    int end = 0;
    for (int used = 0; end < line.length(); end = line.offsetByCodePoints(end, 1)) {
      used += line.charAt(end) < 0x80 ? 1 : 2;
      if (used > width) {
        break;
      }
    }
    return InputException.printable(line.substring(0, end));
  }
}
