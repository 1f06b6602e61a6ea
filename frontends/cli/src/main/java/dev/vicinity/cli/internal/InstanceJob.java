package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.batch.Entry;
import dev.vicinity.formats.internal.batch.EntryJson;
import dev.vicinity.formats.internal.batch.Item;
import dev.vicinity.formats.internal.batch.Place;
import dev.vicinity.formats.internal.batch.Row;
import dev.vicinity.formats.internal.batch.Storage;
import dev.vicinity.formats.internal.instance.Formulation;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Reason;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.solver.BatchJob;
import dev.vicinity.solver.Model;
import dev.vicinity.solver.Result;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Reads and solves one file of a batch. Owned by the thread that runs it. */
final class InstanceJob implements BatchJob {
  /** The solver needs longer still to set such a model up, and cannot be stopped meanwhile. */
  private static final double LONG_BUILD_SECONDS = 0.4;

  private final Item item;
  private final Setup setup;
  private long began;
  private String digest = "";

  /**
   * What the jobs of one batch share.
   *
   * @param sink takes each outcome, on the job's thread
   */
  record Setup(
      Storage storage,
      Recipe recipe,
      Terms terms,
      long seed,
      BooleanSupplier interrupted,
      BiConsumer<Item, Solved> sink) {}

  InstanceJob(Item item, Setup setup) {
    this.item = item;
    this.setup = setup;
  }

  @Override
  public long bytes() {
    return item.heapBytes();
  }

  @Override
  public void run(Function<Model, Result> solver) {
    began = System.nanoTime();
    digest = setup.storage.fingerprint(item.input());
    List<String> notes = new ArrayList<>();
    Report report =
        read(notes)
            .map(instance -> solve(instance, solver))
            .orElseGet(
                () -> Report.ofUnstarted(setup.recipe.input.likelyRows(name()), seconds(), 0));
    boolean proved = report.verdict() == Report.Verdict.OPTIMAL;
    Entry entry =
        entry(
            Row.of(name(), report, seconds(), notes), proved || !setup.interrupted.getAsBoolean());
    setup.sink.accept(item, new Solved(entry, EntryJson.of(entry, report), ""));
  }

  @Override
  public void onFailure(Throwable failure) {
    Optional<String> fault = Failures.usersFault(failure);
    String cause = fault.orElseGet(() -> "internal error: " + failure);
    StringWriter trace = new StringWriter();
    if (fault.isEmpty()) {
      failure.printStackTrace(new PrintWriter(trace));
    }
    String message = cause.startsWith(name() + ":") ? cause : name() + ": " + cause;
    Entry entry = entry(Row.ofError(name(), seconds(), message), true);
    setup.sink.accept(item, new Solved(entry, EntryJson.ofError(entry), trace.toString()));
  }

  private Optional<Instance> read(List<String> notes) {
    Recipe recipe = setup.recipe;
    ReadingWatch watch = new ReadingWatch(began, recipe.limits.millis(), setup.interrupted);
    Place calendar = setup.terms.calendar();
    try {
      Instance usual =
          setup.storage.read(
              item.input(), watch, file -> recipe.input.read(file, recipe.search.goal, notes::add));
      requireUnchanged(item.input(), digest);
      if (calendar == null) {
        return Optional.of(usual);
      }
      Instance instance =
          setup.storage.read(
              calendar, watch, file -> InputOptions.withCalendar(usual, file, notes::add));
      requireUnchanged(calendar, setup.terms.calendarDigest());
      return Optional.of(instance);
    } catch (RuntimeException e) {
      if (!watch.hasStopped()) {
        throw e;
      }
      notes.add("stopped before the file had been read");
      return Optional.empty();
    }
  }

  /** An answer must not be stored under the digest of other bytes than were read. */
  private void requireUnchanged(Place file, String expected) {
    if (!setup.storage.fingerprint(file).equals(expected)) {
      throw new InputException(file.shown(), "it changed during the batch; run the command again");
    }
  }

  private Report solve(Instance instance, Function<Model, Result> solver) {
    double readSeconds = seconds();
    Optional<Reason> misfits = instance.misfits();
    if (misfits.isPresent()) {
      return Report.ofMisfits(instance.rows(), misfits.get(), readSeconds);
    }
    Formulation problem = instance.formulate(setup.recipe.search.goal);
    double modelSeconds = seconds() - readSeconds;
    if (modelSeconds > LONG_BUILD_SECONDS && 1e3 * seconds() > setup.recipe.limits.millis()) {
      return Report.ofUnstarted(instance.rows(), readSeconds, modelSeconds);
    }
    Result result =
        TimeZero.explain(name(), problem.decisions().axis(), () -> solver.apply(problem.model()));
    return problem.report(result, readSeconds, modelSeconds);
  }

  private Entry entry(Row row, boolean complete) {
    return new Entry(row, item.location(), digest, setup.terms.options(), setup.seed, complete);
  }

  private String name() {
    return item.input().shown();
  }

  private double seconds() {
    return FileCommand.secondsSince(began);
  }
}
