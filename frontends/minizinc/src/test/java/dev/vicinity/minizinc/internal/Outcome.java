package dev.vicinity.minizinc.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a run printed, and its exit status. */
record Outcome(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("vicinity.root"));
  static final Path MODULE = ROOT.resolve("frontends/minizinc");
  static final String SOLUTION = "----------\n";
  static final String COMPLETE = "==========\n";
  static final String UNSATISFIABLE = "=====UNSATISFIABLE=====\n";

  static Outcome ofCommand(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(out, err, args);
    return new Outcome(status, out.toString(), err.toString());
  }

  /** Solves some FlatZinc in this process. Messages call its file m.fzn. */
  static Outcome of(String text, String... flags) {
    try {
      Path file = Files.writeString(Files.createTempFile("model", ".fzn"), text);
      List<String> args = new ArrayList<>(List.of(flags));
      args.add(file.toString());
      Outcome run = ofCommand(args.toArray(String[]::new));
      Files.delete(file);
      return new Outcome(run.status, run.out, run.err.replace(file.toString(), "m.fzn"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Thirteen pigeons in twelve holes, unless the escape is 1, which is far too slow to prove. */
  static String pigeons(String goal) {
    StringBuilder text = new StringBuilder("var 0..1: escape :: output_var;\n");
    StringBuilder rules = new StringBuilder();
    for (int i = 0; i < 13; i++) {
      text.append("var 1..13: p%d;\n".formatted(i));
      rules.append("constraint int_lin_le([1, -1], [p%d, escape], 12);\n".formatted(i));
      for (int j = 0; j < i; j++) {
        rules.append("constraint int_ne(p%d, p%d);\n".formatted(i, j));
      }
    }
    return text.append(rules).append(goal).toString();
  }

  /** The output of a run that must have succeeded. */
  String answer() {
    assertEquals(0, status, err);
    return out;
  }

  long solutions() {
    return answer().lines().filter(SOLUTION.strip()::equals).count();
  }

  String statistic(String name) {
    String prefix = "%%%mzn-stat: " + name + "=";
    String line = answer().lines().filter(each -> each.startsWith(prefix)).findAny().orElse(null);
    assertNotNull(line, name + " in " + out);
    return line.substring(prefix.length());
  }
}
