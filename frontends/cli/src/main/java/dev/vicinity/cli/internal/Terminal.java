package dev.vicinity.cli.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Which of the process's streams a person is watching. {@code System.console()} cannot tell, since
 * it says nothing of standard error, and on some JDKs is there even in a pipe.
 *
 * @param redraws whether standard error takes control codes
 */
record Terminal(boolean out, boolean err, boolean redraws) {
  static final Terminal NONE = new Terminal(false, false, false);

  private static final int USUAL_COLUMNS = 80;

  static Terminal ofProcess() {
    boolean err = isTerminal("2");
    String kind = System.getenv().getOrDefault("TERM", "");
    return new Terminal(isTerminal("1"), err, err && !kind.isEmpty() && !kind.equals("dumb"));
  }

  /** Asks standard error's terminal for its width now. This starts a process, so it is slow. */
  static int columns() {
    String stated = System.getenv().getOrDefault("COLUMNS", "");
    ProcessBuilder stty = new ProcessBuilder("sh", "-c", "stty size <&2 2>/dev/null");
    try (InputStream size = stty.redirectError(Redirect.INHERIT).start().getInputStream()) {
      String text = new String(size.readAllBytes(), US_ASCII).strip();
      return firstWidth(text.substring(text.indexOf(' ') + 1), stated);
    } catch (IOException e) {
      return firstWidth(stated);
    }
  }

  /** Returns the first claim that is a width. A terminal that does not know its own says 0. */
  static int firstWidth(String... claims) {
    for (String claim : claims) {
      if (claim.matches("[1-9]\\d{0,4}")) {
        return Integer.parseInt(claim);
      }
    }
    return USUAL_COLUMNS;
  }

  private static boolean isTerminal(String descriptor) {
    String fromLauncher = System.getProperty("vicinity.terminals");
    if (fromLauncher != null) {
      return fromLauncher.contains(descriptor);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd", descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException e) {
      return shellSeesTerminal(descriptor);
    }
  }

  private static boolean shellSeesTerminal(String descriptor) {
    ProcessBuilder test = new ProcessBuilder("sh", "-c", "test -t " + descriptor);
    try {
      return test.inheritIO().start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
