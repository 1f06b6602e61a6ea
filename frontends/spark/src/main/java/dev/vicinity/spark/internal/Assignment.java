package dev.vicinity.spark.internal;

import dev.vicinity.cli.internal.Solved;
import dev.vicinity.cli.internal.Terms;
import dev.vicinity.formats.internal.batch.Entry;
import dev.vicinity.formats.internal.batch.Item;
import dev.vicinity.formats.internal.batch.Place;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/**
 * What the driver sends with each task, and what an executor does with it.
 *
 * @param args the driver's command line, which an executor parses again for the solver's options
 * @param cores how many Spark gives a task
 */
record Assignment(
    List<String> args, Terms terms, int cores, Broadcast<SerializableConfiguration> hadoop)
    implements Serializable {
  /** One seed's outcome, on its way to the executor that keeps the best. */
  record Attempt(Entry entry, String json, String trace) implements Serializable {
    Attempt better(Attempt other) {
      return Entry.BEST_FIRST.compare(entry, other.entry) <= 0 ? this : other;
    }

    Solved solved() {
      return new Solved(entry, out -> out.write(json), trace);
    }
  }

  /** Solves an instance and saves its answer. */
  Solved.Receipt solveAndSave(Item item) throws IOException {
    return save(item, solve(item, 0));
  }

  /**
   * Saves an answer. Spark may run a task again, or twice at once, so the file may have changed
   * since the driver looked. The first try to finish keeps its file, and gives the row.
   */
  Solved.Receipt save(Item item, Solved solved) {
    HadoopStorage storage = storage();
    Entry saved = item.savedEntry(storage).orElse(null);
    if (saved == null) {
      return solved.save(storage, item);
    }
    return saved.answers(solved.entry().sha256(), terms.options())
        ? new Solved.Receipt(saved.row().named(item.input().shown()), "")
        : solved.save(storage, item.replacing(saved));
  }

  /** Solves an instance with one of many seeds. */
  Attempt attempt(Item item, int offset) throws IOException {
    Solved solved = solve(item, offset);
    StringWriter json = new StringWriter();
    solved.file().writeTo(json);
    return new Attempt(solved.entry(), json.toString(), solved.trace());
  }

  private Solved solve(Item item, int offset) throws IOException {
    HadoopStorage storage = storage();
    storage.connect(item.input());
    Place calendar = terms.calendar();
    if (calendar != null) {
      storage.connect(calendar);
    }
    SparkBatch command = new SparkBatch(args);
    command.parse(args.toArray(String[]::new));
    TaskContext task = TaskContext.get();
    return command.solveOne(storage, item, terms, cores, offset, task::isInterrupted);
  }

  private HadoopStorage storage() {
    return new HadoopStorage(hadoop.value().value());
  }
}
