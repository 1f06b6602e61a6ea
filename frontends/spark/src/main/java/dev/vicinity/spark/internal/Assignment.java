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
  /** One seed's outcome, on its way to the driver. */
  record Attempt(Entry entry, String json, String trace) implements Serializable {
    Attempt better(Attempt other) {
      return Entry.BEST_FIRST.compare(entry, other.entry) <= 0 ? this : other;
    }

    Solved solved() {
      return new Solved(entry, out -> out.write(json), trace);
    }
  }

  /** Solves an instance and saves its answer. A second try replaces the file in one step. */
  Solved.Receipt solveAndSave(Item item) throws IOException {
    HadoopStorage storage = new HadoopStorage(hadoop.value().value());
    return solve(storage, item, 0).save(storage, item);
  }

  /** Solves an instance with one of many seeds. */
  Attempt attempt(Item item, int offset) throws IOException {
    Solved solved = solve(new HadoopStorage(hadoop.value().value()), item, offset);
    StringWriter json = new StringWriter();
    solved.file().writeTo(json);
    return new Attempt(solved.entry(), json.toString(), solved.trace());
  }

  private Solved solve(HadoopStorage storage, Item item, int offset) throws IOException {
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
}
