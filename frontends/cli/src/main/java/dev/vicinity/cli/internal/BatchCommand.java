package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.batch.Backlog;
import dev.vicinity.formats.internal.batch.Inputs;
import dev.vicinity.formats.internal.batch.Item;
import dev.vicinity.formats.internal.batch.KnownBounds;
import dev.vicinity.formats.internal.batch.Place;
import dev.vicinity.formats.internal.batch.ResultsCsv;
import dev.vicinity.formats.internal.batch.Storage;
import dev.vicinity.formats.internal.batch.Summary;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Solver;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Solves files and folders into a folder of answers. A subclass says where the work is done. */
@Command(
    name = "batch",
    description = "Solve many files, and resume where an earlier run ended.",
    abbreviateSynopsis = true)
public abstract class BatchCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, and folders to search.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--output",
      paramLabel = "DIR",
      required = true,
      description = "The folder for one JSON answer an instance, and results.csv.")
  String output = "";

  @Option(
      names = "--bounds",
      paramLabel = "FILE",
      description = "Known values to report gaps to: a table of instance,lower,upper.")
  @Nullable String bounds;

  @Option(names = "--json", description = "Print the summary as JSON, and nothing else.")
  boolean json;

  @Mixin final Recipe recipe = new Recipe();

  final Console console;

  /** Prints on the JVM's streams, which the program that hosts the batch may have redirected. */
  protected BatchCommand() {
    this(Console.ofHost());
  }

  BatchCommand(Console console) {
    this.console = console;
  }

  /** Returns the file system. It is first asked for once the options are known to be good. */
  protected abstract Storage storage();

  /** Solves the items, saves their answers, and reports each from any thread. */
  protected abstract void solve(List<Item> items, Terms terms, Consumer<Solved.Receipt> report);

  /** Spells a subclass's options that bear on an answer, refusing bad values. */
  protected List<String> moreOptions() {
    return List.of();
  }

  /** Keeps other batches out of the folder until the result is closed, if the storage can. */
  protected Closeable claim(Place folder) throws IOException {
    return () -> {};
  }

  @Override
  @SuppressWarnings("try")
  public final Integer call() {
    recipe.settings(spec);
    List<String> options = recipe.spelling();
    options.addAll(moreOptions());
    Storage storage = storage();
    Place calendar = calendar(storage);
    String digest = calendar == null ? "" : storage.fingerprint(calendar);
    if (calendar != null) {
      options.add("--calendar=" + digest);
    }
    Place known = bounds == null ? null : storage.locate(bounds).asFile();
    List<Place> others = Stream.of(calendar, known).filter(Objects::nonNull).toList();
    List<Place> files = find(storage, others);
    KnownBounds values = known == null ? null : KnownBounds.read(storage, known, files);
    try {
      storage.makeFolder(storage.locate(output));
      Place folder = storage.locate(output).asFolder();
      try (Closeable claim = claim(folder)) {
        Place table = table(storage, folder);
        Backlog backlog = new Backlog(storage, folder, files, others, options);
        Scoreboard board =
            new Scoreboard(
                console,
                files.size(),
                backlog.kept(),
                rows -> storage.replace(table, ResultsCsv.of(rows, values)));
        work(backlog, new Terms(List.copyOf(options), calendar, digest), board);
        double seconds = console.uptimeMillis().getAsLong() / 1e3;
        print(
            new Summary(files.size(), backlog.kept().size(), board.rows(), values, table, seconds));
        return board.exitStatus();
      }
    } catch (IOException e) {
      throw OutputFile.unwritable(output, e);
    }
  }

  /** Runs a command line with this as its only command, and returns the exit status. */
  public final int execute(String... args) {
    return Main.execute(console, () -> Main.parser(console, new CommandLine(this)), args);
  }

  /** Takes the options of a command line that has been checked, for {@link #solveOne}. */
  public final void parse(String... args) {
    Main.parser(console, new CommandLine(this)).parseArgs(args);
  }

  /**
   * Solves an item by itself, as one process of many does.
   *
   * @param cores the threads to use unless the options say otherwise
   * @param offset what to add to the options' seed
   */
  public final Solved solveOne(
      Storage storage, Item item, Terms terms, int cores, int offset, BooleanSupplier killed) {
    long seed = recipe.search.seed + offset;
    int threads = Objects.requireNonNullElse(recipe.engine.threads, cores);
    List<Solved> outcome = new ArrayList<>();
    InstanceJob.Setup setup =
        new InstanceJob.Setup(
            storage, recipe, terms, seed, killed, (unused, solved) -> outcome.add(solved));
    Solver.solveAll(
        List.of(new InstanceJob(item, setup)),
        recipe.settings(spec).withSeed(seed).withThreads(threads).withCancellation(killed));
    if (killed.getAsBoolean() || Thread.currentThread().isInterrupted()) {
      throw new CancellationException("stopped during " + item.input().shown());
    }
    return outcome.get(0);
  }

  /** Takes the option's text as it was typed, since a {@link Path} would spoil a URL. */
  private @Nullable Place calendar(Storage storage) {
    List<String> typed = spec.findOption("--calendar").originalStringValues();
    return typed.isEmpty() ? null : storage.locate(typed.get(0)).asFile();
  }

  private List<Place> find(Storage storage, List<Place> others) {
    if (output.isEmpty() || paths.contains("")) {
      throw new ParameterException(spec.commandLine(), "a path is empty; write . for this folder");
    }
    Inputs inputs = new Inputs(storage, storage.locate(output).asFolder(), others);
    paths.forEach(inputs::add);
    inputs.note().ifPresent(console::note);
    List<Place> files = inputs.files();
    if (files.isEmpty()) {
      throw new InputException(String.join(", ", paths), "there are no files to solve");
    }
    return files;
  }

  private static Place table(Storage storage, Place folder) throws IOException {
    Place table = folder.child(ResultsCsv.NAME);
    Storage.Stat there = storage.status(table);
    boolean blank =
        there.kind() == Storage.Kind.NOTHING
            || (there.kind() == Storage.Kind.FILE && there.bytes() == 0);
    if (!blank && (there.kind() != Storage.Kind.FILE || !ResultsCsv.isOne(storage, table))) {
      throw new InputException(
          table.shown(),
          "no batch wrote this, and it would be replaced; move it, or choose another --output");
    }
    return table;
  }

  private void work(Backlog backlog, Terms terms, Scoreboard board) {
    board.write();
    console.status().follow(board);
    try {
      if (!backlog.items().isEmpty()) {
        solve(backlog.items(), terms, board::add);
      }
    } finally {
      console.status().clear();
      board.finish();
    }
  }

  private void print(Summary summary) {
    summary.contradictions().forEach(console::note);
    console.print(json ? summary::writeJson : summary::writeText);
  }
}
