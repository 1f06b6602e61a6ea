package dev.vicinity.minizinc.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

/** The FlatZinc solver that MiniZinc starts. */
public final class Main {
  /** Brackets nest 1,000 deep, and in compiled frames that can overflow a default stack. */
  private static final long STACK_BYTES = 16 << 20;

  private Main() {}

  /** Runs as a process, whose time counts from the start of the JVM. */
  public static void main(String[] args) {
    int status = run(writer(FileDescriptor.out), writer(FileDescriptor.err), true, args);
    Runtime.getRuntime().halt(status);
  }

  /** Runs inside the caller's process, with time counted from the call. Gives the exit status. */
  public static int run(Writer out, Writer err, String... args) {
    return run(out, err, false, args);
  }

  private static int run(Writer out, Writer err, boolean ownsProcess, String[] args) {
    PrintWriter errors = new PrintWriter(err, true);
    Flags flags;
    try {
      flags = new Flags(args);
    } catch (Flags.Misuse misuse) {
      errors.println("error: " + misuse.getMessage() + "; -h lists the options");
      return 2;
    }
    if (flags.help) {
      new PrintWriter(out).append(Flags.USAGE).flush();
      return 0;
    }
    // Asking for the uptime loads many classes, so it is done only when the time matters.
    boolean timed = flags.milliseconds != Flags.NO_LIMIT || flags.statistics || flags.verbose;
    long gone = ownsProcess && timed ? ManagementFactory.getRuntimeMXBean().getUptime() : 0;
    Clock clock = new Clock(gone, flags.milliseconds);
    Report report = new Report(out, flags, clock);
    if (ownsProcess) {
      Watchdog.start(flags, clock, report);
    }
    Executor roomy = task -> new Thread(null, task, "vicinity-flatzinc", STACK_BYTES).start();
    return CompletableFuture.supplyAsync(new Run(flags, clock, report, errors)::execute, roomy)
        .join();
  }

  private static Writer writer(FileDescriptor descriptor) {
    return new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8);
  }
}
