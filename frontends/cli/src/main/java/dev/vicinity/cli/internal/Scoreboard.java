package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.batch.Row;
import dev.vicinity.formats.internal.text.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Gathers a batch's rows from any thread, and keeps results.csv in step with them. */
final class Scoreboard implements Supplier<String> {
  private static final int BAR = 24;
  private static final long LEAST_PAUSE_NANOS = 1_000_000_000;

  /** The table is written whole each time, and gets at most this share of one thread. */
  private static final int SHARE = 50;

  private final Console console;
  private final int total;
  private final Consumer<List<Row>> table;
  private final Map<String, Row> rows = new ConcurrentSkipListMap<>();
  private final AtomicInteger done = new AtomicInteger();
  private final AtomicInteger errors = new AtomicInteger();
  private long nextWrite = System.nanoTime();
  private boolean pending;
  private volatile boolean crashed;

  Scoreboard(Console console, int total, List<Row> kept, Consumer<List<Row>> table) {
    this.console = console;
    this.total = total;
    this.table = table;
    kept.forEach(row -> rows.put(row.file(), row));
    done.set(kept.size());
  }

  synchronized void add(Solved.Receipt receipt) {
    Row row = receipt.row();
    rows.put(row.file(), row);
    done.incrementAndGet();
    if (row.isError()) {
      errors.incrementAndGet();
      console.note(row.message());
    }
    if (!receipt.trace().isEmpty()) {
      crashed = true;
      console.note("please report this with the input and the lines below");
      console.status().println(receipt.trace().strip());
    }
    if (!pending) {
      pending = true;
      CompletableFuture.delayedExecutor(nextWrite - System.nanoTime(), TimeUnit.NANOSECONDS)
          .execute(this::catchUp);
    }
  }

  /** Writes the table for the last time. */
  synchronized void finish() {
    pending = false;
    write();
  }

  private synchronized void catchUp() {
    if (pending) {
      pending = false;
      try {
        write();
      } catch (InputException | OutOfMemoryError expected) {
        // The answers are safe, and the last write reports what still stands in the way.
      }
    }
  }

  synchronized void write() {
    long began = System.nanoTime();
    table.accept(rows());
    long now = System.nanoTime();
    nextWrite = now + Math.max(LEAST_PAUSE_NANOS, SHARE * (now - began));
  }

  List<Row> rows() {
    return List.copyOf(rows.values());
  }

  int exitStatus() {
    if (crashed) {
      return ExitStatus.INTERNAL_ERROR;
    }
    if (console.interrupted().getAsBoolean()) {
      return ExitStatus.LIMIT;
    }
    return errors.get() > 0 ? ExitStatus.BAD_INPUT : ExitStatus.ANSWER;
  }

  /** The progress bar. It takes no lock, since the status line asks while it holds its own. */
  @Override
  public String get() {
    int filled = (int) ((long) BAR * done.get() / total);
    return String.format(
        Locale.ROOT,
        "[%s%s] %,d/%,d  %d s%s",
        "#".repeat(filled),
        "-".repeat(BAR - filled),
        done.get(),
        total,
        console.uptimeMillis().getAsLong() / 1000,
        errors.get() > 0 ? "  errors " + errors.get() : "");
  }
}
