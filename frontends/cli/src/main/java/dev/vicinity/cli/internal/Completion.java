package dev.vicinity.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the completion script for bash and zsh. The build of the archive runs it. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    CommandLine parser = Main.parser(Console.ofProcess(), "");
    for (CommandLine command : parser.getSubcommands().values()) {
      spellChoices(command.getCommandSpec());
    }
    Path script = Path.of(args[0]);
    Files.createDirectories(script.resolveSibling(".").normalize());
    Files.writeString(script, AutoComplete.bash("vicinity", parser));
  }

  /** Left alone, picocli would offer INPUT_ORDER for input-order. */
  private static void spellChoices(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.type().isEnum()) {
        List<String> choices =
            Stream.of(option.type().getEnumConstants())
                .map(choice -> Choices.spelling((Enum<?>) choice))
                .toList();
        command.remove(option).addOption(option.toBuilder().completionCandidates(choices).build());
      }
    }
  }
}
