package dev.vicinity.bench.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The docs' benchmarks take too long for a build, so their command lines are only parsed. */
class DocCommandsTest {
  private static final Pattern COMMAND = Pattern.compile("(?m)^bench/run (?!jmh)([^#\\n]*)");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

  @Test
  void everyCommandInTheDocsParses() throws IOException {
    int commands = 0;
    for (Path page : pages()) {
      for (MatchResult line : COMMAND.matcher(Files.readString(page)).results().toList()) {
        String[] words =
            WORD.matcher(line.group(1)).results().map(MatchResult::group).toArray(String[]::new);
        assertTrue(Bench.commandLine().parseArgs(words).hasSubcommand(), line.group());
        commands++;
      }
    }
    assertTrue(commands > 0);
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("vicinity.root"), "docs"))) {
      return files.filter(file -> file.toString().endsWith(".md")).toList();
    }
  }
}
