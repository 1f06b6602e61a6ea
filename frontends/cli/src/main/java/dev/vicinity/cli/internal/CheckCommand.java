package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.check.Audit;
import dev.vicinity.formats.internal.instance.Instance;
import dev.vicinity.formats.internal.instance.ScheduleInstance;
import dev.vicinity.formats.internal.table.Goal;
import dev.vicinity.formats.internal.text.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Check an answer, and list what it violates.",
    abbreviateSynopsis = true,
    footer = {"", "Example:", "  vicinity check examples/house.csv plan.csv"})
final class CheckCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "FILE", description = "The problem. It may be gzipped.")
  Path file = Path.of("");

  @Parameters(index = "1", paramLabel = "SOLUTION", description = "A JSON or CSV answer.")
  Path solution = Path.of("");

  @Mixin final InputOptions input = new InputOptions();

  @Option(
      names = "--minimize",
      paramLabel = "GOAL",
      converter = SearchOptions.GoalConverter.class,
      description = "What the answer's objective is: makespan (default), peak:NAME or none.")
  Goal goal = Goal.MAKESPAN;

  private final Console console;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Instance instance = input.read(file, goal, console);
    Audit audit = Audit.of(instance, goal, solution);
    List<String> lines = new ArrayList<>(audit.violations().lines());
    lines.add(InputException.printable(summary(audit, instance)));
    console.print(out -> out.append(String.join("\n", lines)).append('\n'));
    return audit.violations().count() == 0 ? ExitStatus.ANSWER : ExitStatus.INFEASIBLE;
  }

  private String summary(Audit audit, Instance instance) {
    long count = audit.violations().count();
    if (count > 0) {
      return "invalid: " + count + (count == 1 ? " violation" : " violations");
    }
    if (audit.objective().isEmpty()) {
      return "valid: every constraint holds";
    }
    long objective = audit.objective().getAsLong();
    String value =
        goal instanceof Goal.Makespan
                && instance instanceof ScheduleInstance tasks
                && tasks.axis().isDated()
            ? tasks.axis().span(objective) + "; finished by " + tasks.axis().label(objective)
            : Long.toString(objective);
    return "valid: " + instance.objectiveName(goal) + " " + value;
  }
}
