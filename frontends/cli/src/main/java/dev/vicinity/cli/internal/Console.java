package dev.vicinity.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Content;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

/**
 * What a command sees of its process.
 *
 * @param uptimeMillis the time since the process started
 * @param interrupted whether the user has asked the command to stop
 * @param status the line of progress on {@code err}, to be cleared before anything is printed
 */
record Console(
    Writer out,
    PrintWriter err,
    LongSupplier uptimeMillis,
    BooleanSupplier interrupted,
    Terminal terminal,
    StatusLine status) {

  Console(Writer out, PrintWriter err, LongSupplier uptimeMillis) {
    this(out, err, uptimeMillis, () -> false, Terminal.NONE, new StatusLine(err, null));
  }

  /** Bypasses {@code System.out}, which encodes by the locale and hides a full disk. */
  static Console ofProcess() {
    return new Console(
        utf8(FileDescriptor.out),
        new PrintWriter(utf8(FileDescriptor.err), true),
        () -> ManagementFactory.getRuntimeMXBean().getUptime());
  }

  static Console ofHost() {
    return new Console(
        new OutputStreamWriter(System.out, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        () -> ManagementFactory.getRuntimeMXBean().getUptime());
  }

  Console interruptedBy(BooleanSupplier request) {
    return new Console(out, err, uptimeMillis, request, terminal, status);
  }

  Console on(Terminal screen) {
    StatusLine line = new StatusLine(err, screen.redraws() ? Terminal::columns : null);
    return new Console(out, err, uptimeMillis, interrupted, screen, line);
  }

  /** Writes to standard output. It is no fault if the reader, such as {@code head}, has left. */
  void print(Content content) {
    try {
      content.writeTo(out);
      out.flush();
    } catch (IOException | UncheckedIOException e) {
      if (!isBrokenPipe(e)) {
        throw OutputFile.unwritable("standard output", e);
      }
    }
  }

  /** Writes one line to standard error. */
  void note(String message) {
    status.println("vicinity: ".concat(InputException.printable(message)));
  }

  /**
   * Java gives no error code, and the system words the error in the user's language. Breaking a
   * pipe of our own shows the words.
   */
  private static boolean isBrokenPipe(Exception fault) {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      String words = broken.getMessage();
      return words != null && String.valueOf(fault.getMessage()).contains(words);
    }
  }

  private static Writer utf8(FileDescriptor stream) {
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), 1 << 16);
  }
}
