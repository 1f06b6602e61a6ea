package dev.vicinity.bench.internal.paper;

import dev.vicinity.bench.internal.contest.Source;
import dev.vicinity.bench.internal.fork.ChildJvm;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs batches in child JVMs, a few at once and in the order of asking. */
final class Lab implements AutoCloseable {
  private final ExecutorService queue;
  private final ChildJvm jvm;
  private final Duration warmUp;
  private final Consumer<String> progress;
  private final List<Process> children = new ArrayList<>();

  /** Any thread may tell {@code progress} of a run that has ended. */
  Lab(int jobs, ChildJvm jvm, Duration warmUp, Consumer<String> progress) {
    queue = Executors.newFixedThreadPool(jobs);
    this.jvm = jvm;
    this.warmUp = warmUp;
    this.progress = progress;
  }

  /** Queues each variant on each list of sources, and returns the way to wait for them all. */
  Supplier<Readings> submit(Question question, Duration limit, List<List<Source>> lists) {
    Map<Variant, List<CompletableFuture<List<Reading>>>> pending = new EnumMap<>(Variant.class);
    for (List<Source> sources : lists) {
      for (Variant variant : Variant.values()) {
        Batch batch = new Batch(question, variant, warmUp, limit, sources);
        pending
            .computeIfAbsent(variant, unused -> new ArrayList<>())
            .add(CompletableFuture.supplyAsync(() -> run(batch), queue));
      }
    }
    return () -> {
      Readings readings = new Readings();
      pending.forEach(
          (variant, batches) -> {
            for (int list = 0; list < lists.size(); list++) {
              List<Reading> done = await(batches.get(list));
              for (int run = 0; run < done.size(); run++) {
                readings.add(variant, lists.get(list).get(run), done.get(run));
              }
            }
          });
      return readings;
    };
  }

  /** Ends any child that is still running. */
  @Override
  public synchronized void close() {
    queue.shutdownNow();
    children.forEach(Process::destroyForcibly);
  }

  private synchronized Process start(Batch batch) throws IOException {
    if (queue.isShutdown()) {
      throw new IOException("stopped");
    }
    Process child = jvm.start(Batch.class.getName(), batch.arguments());
    children.add(child);
    return child;
  }

  private List<Reading> run(Batch batch) {
    List<Reading> readings = new ArrayList<>();
    String variant = batch.variant().label();
    try (BufferedReader output = start(batch).inputReader(StandardCharsets.UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        if (line.startsWith(Reading.PREFIX)) {
          progress.accept(variant + " has run " + batch.sources().get(readings.size()).argument());
          readings.add(Reading.parse(line));
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    if (readings.size() < batch.sources().size()) {
      throw new IllegalStateException(
          "the JVM of %s ended before it had run %s"
              .formatted(variant, batch.sources().get(readings.size()).argument()));
    }
    return readings;
  }

  private static List<Reading> await(CompletableFuture<List<Reading>> batch) {
    try {
      return batch.join();
    } catch (CompletionException wrapper) {
      throw wrapper.getCause() instanceof RuntimeException failure ? failure : wrapper;
    }
  }
}
