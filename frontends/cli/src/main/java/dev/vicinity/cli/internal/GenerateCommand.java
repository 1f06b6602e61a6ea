package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.generate.Family;
import dev.vicinity.formats.internal.table.TaskTable;
import dev.vicinity.formats.internal.write.TableCsv;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "generate",
    description = "Print a random task table. A seed always gives the same one.",
    footer = {"", "Example:", "  vicinity generate tight --tasks 20000 --seed 1 > tight.csv"})
final class GenerateCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FAMILY", description = "narrow, wide, tight or industrial.")
  Family family = Family.NARROW;

  @Option(names = "--tasks", paramLabel = "N", required = true, description = "1 to 10,000,000.")
  int tasks;

  @Option(names = "--seed", paramLabel = "N", description = "Default: 0.")
  long seed;

  private final Console console;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    TaskTable table;
    try {
      table = family.generate(tasks, seed);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
    console.print(out -> TableCsv.write(table, out));
    return ExitStatus.ANSWER;
  }
}
