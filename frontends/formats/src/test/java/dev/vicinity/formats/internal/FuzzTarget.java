package dev.vicinity.formats.internal;

import dev.vicinity.formats.internal.answer.EarlierAnswer;
import dev.vicinity.formats.internal.check.Audit;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.instance.TaskInstance;
import dev.vicinity.formats.internal.read.CalendarFile;
import dev.vicinity.formats.internal.read.Format;
import dev.vicinity.formats.internal.read.InstanceFiles;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.table.TimeAxis;
import dev.vicinity.formats.internal.text.Dialect;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.text.Source;
import dev.vicinity.formats.internal.text.Unit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Jazzer's way into each reader. docs/dev/fuzzing.md has the command. */
public final class FuzzTarget {
  private static final Path EXAMPLES =
      Path.of(System.getProperty("vicinity.root", "."), "examples");
  private static FuzzTarget chosen;

  private final Consumer<Path> reader;
  private final Path file;

  /**
   * Takes a format, {@code detect}, {@code dated}, {@code calendar}, {@code epoch-calendar} or
   * {@code answer}.
   */
  FuzzTarget(String name, Path file) {
    this.reader = reader(name);
    this.file = file;
  }

  /** Takes the reader's name from {@code --target_args}. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    Path file = Files.createTempFile("fuzz", "");
    file.toFile().deleteOnExit();
    chosen = new FuzzTarget(arguments[0], file);
  }

  /** Throws unless the input is read, or refused in one plain line that names the file. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    chosen.isRead(input);
  }

  boolean isRead(byte[] input) throws IOException {
    Files.write(file, input);
    try {
      reader.accept(file);
      return true;
    } catch (InputException refusal) {
      String message = refusal.getMessage();
      if (!message.startsWith(file.toString()) || message.contains("\n")) {
        throw new AssertionError("unclean message: " + message, refusal);
      }
      return false;
    }
  }

  private static Consumer<Path> reader(String name) {
    List<Instance> problems = new ArrayList<>();
    for (String example : List.of("dated/kitchen.csv", "house.csv", "sheet.strip", "pallets.bpp")) {
      Unit unit = problems.isEmpty() ? Unit.DAYS : null;
      problems.add(InstanceFiles.read(Source.of(EXAMPLES.resolve(example)), null, List.of(), unit));
    }
    TaskInstance house = (TaskInstance) problems.get(1);
    TimeAxis epoch = TimeAxis.numbersFrom(1_800_000_000_000L);
    TaskInstance far =
        new TaskInstance(house.table(), house.lags(), List.of(), epoch, List.of(), Dialect.PLAIN);
    problems.add(far);
    if (name.equals("answer")) {
      return file -> readAnswer(problems.get((int) file.toFile().length() % problems.size()), file);
    }
    if (name.endsWith("calendar")) {
      ScheduleInstance plan = name.equals("calendar") ? (ScheduleInstance) problems.get(0) : far;
      return file -> CalendarFile.apply(Source.of(file), plan, note -> {}).model(Goal.MAKESPAN);
    }
    if (name.equals("dated")) {
      return file -> InstanceFiles.read(Source.of(file), Format.CSV, List.of(), Unit.HOURS).notes();
    }
    Format format = name.equals("detect") ? null : Format.valueOf(name.toUpperCase(Locale.ROOT));
    return file -> InstanceFiles.read(file, format, List.of()).notes();
  }

  private static void readAnswer(Instance problem, Path file) {
    Audit.of(problem, Goal.MAKESPAN, file).violations().lines();
    EarlierAnswer.read(file, problem.formulate(Goal.MAKESPAN));
  }
}
