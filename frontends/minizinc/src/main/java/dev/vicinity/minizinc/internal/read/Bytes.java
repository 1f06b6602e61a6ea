package dev.vicinity.minizinc.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** A window on a stream, which knows its place and gives up once it is told to stop. */
final class Bytes {
  static final int END = -1;

  private final String name;
  private final InputStream stream;
  private final BooleanSupplier stopped;
  private final byte[] window = new byte[1 << 16];
  private int next;
  private int filled;
  private long passed;
  private long line = 1;
  private long lineStart;

  Bytes(String name, InputStream stream, BooleanSupplier stopped) {
    this.name = name;
    this.stream = stream;
    this.stopped = stopped;
  }

  /** The next byte, or {@link #END}. */
  int peek() {
    return next < filled || fill() ? window[next] & 0xff : END;
  }

  /** Passes the byte that {@link #peek} gave, and gives the one after it. */
  int advance() {
    next++;
    return peek();
  }

  /** As {@link #advance}, when the byte to pass ends a line. */
  int advanceLine() {
    line++;
    lineStart = offset() + 1;
    return advance();
  }

  long offset() {
    return passed + next;
  }

  /** The place of an offset in the current line. */
  Place place(long offset) {
    return new Place(name, line, offset - lineStart + 1);
  }

  private boolean fill() {
    if (stopped.getAsBoolean()) {
      throw new CancellationException();
    }
    passed += filled;
    next = 0;
    filled = 0;
    try {
      filled = Math.max(0, stream.read(window));
    } catch (IOException failure) {
      throw place(passed).error("cannot read on: " + failure.getMessage());
    }
    if (passed + filled > Source.MAX_BYTES) {
      throw place(passed).error(Source.TOO_LONG);
    }
    return filled > 0;
  }
}
