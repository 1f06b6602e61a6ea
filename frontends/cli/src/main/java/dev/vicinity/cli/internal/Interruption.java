package dev.vicinity.cli.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Turns the first Ctrl-C or SIGTERM into a request to stop. The JVM answers either by running its
 * shutdown hooks, and this one holds the process open until the command has delivered its answer.
 */
final class Interruption {
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private volatile boolean requested;

  boolean isRequested() {
    return requested;
  }

  /** Runs a command, and returns its exit status. */
  int guard(Console console, Supplier<Integer> command) {
    Thread hook = new Thread(() -> stop(console), "vicinity-interruption");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      status.complete(command.get());
    } finally {
      status.complete(ExitStatus.INTERNAL_ERROR);
    }
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException expected) {
      // A signal has come, and the hook ends the process with the same status.
    }
    return status.join();
  }

  private void stop(Console console) {
    try {
      console.status().retire();
      boolean restored = restoreDefaultSignals();
      console.note(
          "stopping with the best so far" + (restored ? "; interrupt again to end now" : ""));
    } finally {
      // Even with no heap left for the note, the answer must be waited for.
      requested = true;
      Runtime.getRuntime().halt(status.join());
    }
  }

  /**
   * A JVM that is shutting down ignores further signals, so the system must act on them. Naming
   * these classes in the source would draw a compiler warning that cannot be suppressed.
   */
  private static boolean restoreDefaultSignals() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(
                null,
                signal.getConstructor(String.class).newInstance(name),
                handler.getField("SIG_DFL").get(null));
      }
      return true;
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }
}
