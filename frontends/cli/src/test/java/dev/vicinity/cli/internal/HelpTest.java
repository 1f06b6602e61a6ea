package dev.vicinity.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  private static final String PROMPT = "  vicinity ";

  /** The empty name stands for the program's own help. */
  static Stream<String> commands() {
    return Stream.concat(Stream.of(""), parser().getSubcommands().keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void eachHelpHasAnExampleThatParses(String command) {
    String help = Run.of((command + " --help").strip()).expect(0).out();
    List<String> examples =
        help.lines()
            .dropWhile(line -> !line.startsWith("Example"))
            .skip(1)
            .takeWhile(line -> !line.isBlank())
            .toList();
    assertTrue(examples.stream().anyMatch(line -> line.startsWith(PROMPT + command)), help);
    for (String example : examples) {
      assertTrue(example.startsWith(PROMPT), example);
      String[] words = example.substring(PROMPT.length()).replaceFirst(" > .*", "").split(" ");
      assertEquals(words[0], parser().parseArgs(words).subcommand().commandSpec().name());
      for (String word : words) {
        assertFalse(word.startsWith("examples/") && Files.notExists(Run.ROOT.resolve(word)), word);
      }
    }
  }

  private static CommandLine parser() {
    Writer nowhere = Writer.nullWriter();
    return Main.parser(new Console(nowhere, new PrintWriter(nowhere), () -> 0), "");
  }
}
