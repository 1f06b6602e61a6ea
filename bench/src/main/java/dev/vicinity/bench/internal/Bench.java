package dev.vicinity.bench.internal;

import dev.vicinity.bench.internal.agreement.AgreementCommand;
import dev.vicinity.bench.internal.constraints.ConstraintsCommand;
import dev.vicinity.bench.internal.live.LiveCommand;
import dev.vicinity.bench.internal.micro.MicroCommand;
import dev.vicinity.bench.internal.minizinc.FreeSearchCommand;
import dev.vicinity.bench.internal.minizinc.MiniZincCommand;
import dev.vicinity.bench.internal.paper.PaperCommand;
import dev.vicinity.bench.internal.plot.PlotCommand;
import dev.vicinity.bench.internal.quality.QualityCommand;
import dev.vicinity.bench.internal.rules.RulesCommand;
import dev.vicinity.bench.internal.scaling.ScalingCommand;
import dev.vicinity.bench.internal.side.SideCommand;
import dev.vicinity.bench.internal.speed.SpeedCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code bench/run}, with a subcommand for each comparison. */
@Command(
    name = "bench/run",
    description = "Runs Vicinity beside other solvers.",
    scope = ScopeType.INHERIT,
    showDefaultValues = true,
    subcommands = {
      DiveCommand.class,
      ConstraintsCommand.class,
      RulesCommand.class,
      QualityCommand.class,
      AgreementCommand.class,
      SideCommand.class,
      RegionsCommand.class,
      ReasonsCommand.class,
      SpeedCommand.class,
      ScalingCommand.class,
      MicroCommand.class,
      LiveCommand.class,
      PaperCommand.class,
      MiniZincCommand.class,
      FreeSearchCommand.class,
      StartupCommand.class,
      BatchCommand.class,
      PlotCommand.class
    })
public final class Bench {
  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Prints this help.")
  boolean help;

  private Bench() {}

  /** Exits with 1 if a contender fails or gives a wrong answer, and with 2 on bad usage. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Bench())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println("bench: " + failure.getMessage());
              return 1;
            });
  }
}
