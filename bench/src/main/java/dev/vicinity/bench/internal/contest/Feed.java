package dev.vicinity.bench.internal.contest;

import dev.vicinity.bench.internal.fork.ChildJvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A running child JVM and its messages. Closing it ends the child and removes its files. */
final class Feed implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private final BlockingQueue<Message> messages = new LinkedBlockingQueue<>();
  private final Path scratch;
  private final Process process;
  private final Thread reader = new Thread(this::read);

  Feed(List<String> flags, String mainClass, List<String> arguments) throws IOException {
    // CP-SAT unpacks its library into the temporary folder, and a killed JVM would leave it there.
    scratch = Files.createTempDirectory("vicinity-bench");
    List<String> all = new ArrayList<>(flags);
    all.add("-Djava.io.tmpdir=" + scratch);
    all.add("-XX:ErrorFile=" + scratch.resolve("crash.log"));
    all.add("-XX:-CreateCoredumpOnCrash");
    process = ChildJvm.with(all).start(mainClass, arguments);
    reader.setDaemon(true);
    reader.start();
  }

  private void read() {
    try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
      output.lines().forEach(line -> Message.parse(line).ifPresent(messages::add));
    } catch (IOException | UncheckedIOException broken) {
      // Without its output the child is of no use, and counts as crashed.
      kill();
    }
  }

  /** The next message, if it comes within a moment. */
  Optional<Message> poll() throws InterruptedException {
    return Optional.ofNullable(messages.poll(POLL_MILLIS, TimeUnit.MILLISECONDS));
  }

  /** Whether no message is left, and none can come. */
  boolean isOver() {
    return !reader.isAlive() && messages.isEmpty();
  }

  /** Waits for the child's end, and says whether SIGHUP, SIGINT or SIGTERM brought it. */
  boolean wasStopped() throws InterruptedException {
    return List.of(129, 130, 143).contains(process.waitFor());
  }

  /** The child's resident memory; 0 once it has ended, and on a system other than Linux. */
  long residentBytes() {
    try {
      return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmRSS:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException absent) {
      return 0;
    }
  }

  /** Ends the child. Through its handle, so that what it has printed can still be read. */
  void kill() {
    process.toHandle().destroyForcibly();
  }

  @Override
  public void close() throws IOException {
    process.destroyForcibly().onExit().join();
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
