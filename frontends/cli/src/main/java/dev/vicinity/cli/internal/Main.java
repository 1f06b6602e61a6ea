package dev.vicinity.cli.internal;

import dev.vicinity.engine.Decomposition;
import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.read.Format;
import dev.vicinity.solver.Filtering;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.Wake;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The entry point. */
@Command(
    name = "vicinity",
    description = "Schedules tasks, packs bins and strips, and colours graphs.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "Example:",
      "  vicinity solve examples/house.csv --html plan.html",
      "",
      "Exit status: 0 an answer, 1 an internal error, 2 bad usage or input,",
      "3 infeasible or a violation, 4 a limit came before any answer."
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // No option has these types, and looking their converters up slows every start.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Console process = Console.ofProcess();
    if (args.length == 0 || !Set.of("solve", "propagate", "batch").contains(args[0])) {
      System.exit(run(process, args));
    }
    Interruption interruption = new Interruption();
    Console console = process.on(Terminal.ofProcess()).interruptedBy(interruption::isRequested);
    System.exit(interruption.guard(console, () -> run(console, args)));
  }

  static int run(Console console, String... args) {
    return execute(console, () -> parser(console, args.length == 0 ? "" : args[0]), args);
  }

  static int execute(Console console, Supplier<CommandLine> parsers, String... args) {
    Failures failures = new Failures(console);
    try {
      CommandLine parser = parsers.get();
      parser.setParameterExceptionHandler((e, unused) -> failures.reportUsage(e));
      parser.setExecutionExceptionHandler((e, command, parsed) -> failures.report(e));
      return parser.execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      return failures.report(e);
    }
  }

  static CommandLine parser(Console console, String first) {
    return parser(console, withCommands(new CommandLine(new Main()), console, first));
  }

  static CommandLine parser(Console console, CommandLine bare) {
    CommandLine parser =
        bare.registerConverter(Path.class, Main::path)
            .registerConverter(Double.class, Main::number)
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(console.out()))
            .setErr(console.err());
    for (Class<? extends Enum<?>> type :
        List.of(
            Family.class,
            Format.class,
            Search.class,
            Decomposition.class,
            Filtering.class,
            Wake.class,
            TuneCommand.Kind.class)) {
      Choices.register(parser, type);
    }
    String release = Main.class.getPackage().getImplementationVersion();
    parser.getCommandSpec().version("vicinity " + Objects.toString(release, "(not packaged)"));
    return parser;
  }

  /** Reading a command's annotations is slow, so one that is named is the only one added. */
  private static CommandLine withCommands(CommandLine parser, Console console, String first) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(console));
    commands.put("propagate", () -> new PropagateCommand(console));
    commands.put("check", () -> new CheckCommand(console));
    commands.put("batch", () -> new LocalBatch(console));
    commands.put("tune", () -> new TuneCommand(console));
    commands.put("generate", () -> new GenerateCommand(console));
    for (String name : commands.containsKey(first) ? Set.of(first) : commands.keySet()) {
      parser.addSubcommand(Objects.requireNonNull(commands.get(name)).get());
    }
    return parser;
  }

  /** Java's own syntax has type suffixes, and would take a time limit of 1d for one second. */
  private static Double number(String text) {
    if (!text.matches("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|Infinity|NaN)")) {
      throw new TypeConversionException("'" + text + "' is not a plain number, such as 30 or 0.5");
    }
    return Double.valueOf(text);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          "'" + name + "' is not a file name under this locale; try LC_ALL=C.UTF-8");
    }
  }
}
