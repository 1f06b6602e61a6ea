package dev.vicinity.bench.internal.contest;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.read.InstanceFiles;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TaskTable;
import java.nio.file.Path;

/** Where an instance comes from, in a form that a child JVM can be told. */
public sealed interface Source {
  /** Reads or generates the instance. */
  Instance load();

  /** What to minimise. */
  Goal goal();

  /** Returns the argument that {@link #parse} reads. */
  String argument();

  /** The inverse of {@link #argument}. */
  static Source parse(String argument) {
    if (argument.startsWith(Stored.PREFIX)) {
      return new Stored(Path.of(argument.substring(Stored.PREFIX.length())));
    }
    String[] parts = argument.split(":", -1);
    return new Generated(
        Family.valueOf(parts[0]), Integer.parseInt(parts[1]), Long.parseLong(parts[2]));
  }

  /** A file, with its own objective. */
  record Stored(Path file) implements Source {
    private static final String PREFIX = "file:";

    @Override
    public Instance load() {
      return InstanceFiles.read(file);
    }

    @Override
    public Goal goal() {
      return Goal.MAKESPAN;
    }

    @Override
    public String argument() {
      return PREFIX + file;
    }
  }

  /** A generated table of time windows, for the least peak. */
  record Generated(Family family, int tasks, long seed) implements Source {
    /** Generates the tasks. */
    public TaskTable table() {
      return family.generate(tasks, seed);
    }

    @Override
    public Instance load() {
      return new TaskInstance(table());
    }

    @Override
    public Goal goal() {
      return new Goal.Peak("power");
    }

    @Override
    public String argument() {
      return family + ":" + tasks + ":" + seed;
    }
  }
}
