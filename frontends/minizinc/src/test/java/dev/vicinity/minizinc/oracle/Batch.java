package dev.vicinity.minizinc.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Flattens many problems in one run of MiniZinc, whose start costs more than any of them, and then
 * takes the FlatZinc apart. The problems share no variable.
 */
final class Batch {
  private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
  private static final Pattern DECLARATION = Pattern.compile("(?:var|array) [^:]*: *(\\w+)");
  private static final Pattern MARKER = Pattern.compile("constraint marker\\((\\d+),(.*)\\).*");
  private static final String PREAMBLE =
      """
      include "globals.mzn";
      include "fzn_cumulatives.mzn";
      predicate marker(int: problem, array[int] of var int: variables);
      solve satisfy;
      """;

  private final List<String> lines;
  private final List<Integer> common;
  private final Map<String, Integer> declared = new HashMap<>();
  private final Map<String, List<Integer>> users = new HashMap<>();

  private Batch(List<String> lines, boolean alone) {
    this.lines = lines;
    for (int i = 0; i < lines.size(); i++) {
      Matcher declaration = DECLARATION.matcher(lines.get(i));
      if (declaration.lookingAt()) {
        declared.put(declaration.group(1), i);
      }
    }
    for (int i = 0; i < lines.size(); i++) {
      for (String name : names(i)) {
        users.computeIfAbsent(name, unused -> new ArrayList<>()).add(i);
      }
    }
    // What refutes a problem may have lost every tie to its variables, so a lone one gets all
    // lines.
    common = IntStream.range(0, lines.size()).filter(i -> alone || isGround(i)).boxed().toList();
  }

  static void requireMiniZinc() {
    boolean found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "minizinc")));
    assertTrue(found || System.getenv("VICINITY_REQUIRE_TOOLS") == null, "minizinc is required");
    assumeTrue(found, "minizinc is not installed");
  }

  /** A problem with no solution must come alone, since MiniZinc may then drop the whole model. */
  static List<Flat> flatten(List<Problem> problems, Path folder)
      throws IOException, InterruptedException {
    StringBuilder source = new StringBuilder(PREAMBLE + Schedules.OPTIONAL_START);
    for (int i = 0; i < problems.size(); i++) {
      source
          .append(source(problems.get(i)))
          .append("constraint marker(%d, %s);\n".formatted(i, problems.get(i).names()));
    }
    Batch batch = new Batch(compile(source.toString(), folder), problems.size() == 1);
    List<Flat> flats = new ArrayList<>();
    for (int i = 0; i < batch.lines.size(); i++) {
      Matcher marker = MARKER.matcher(batch.lines.get(i));
      if (marker.matches()) {
        flats.add(
            batch.extract(problems.get(Integer.parseInt(marker.group(1))), i, marker.group(2)));
      }
    }
    if (flats.isEmpty() && problems.size() > 1) {
      int half = problems.size() / 2;
      flats.addAll(flatten(problems.subList(0, half), folder));
      flats.addAll(flatten(problems.subList(half, problems.size()), folder));
    } else if (flats.isEmpty()) {
      Problem refuted = problems.get(0);
      flats.add(
          new Flat(
              refuted,
              "",
              batch.join(IntStream.range(0, batch.lines.size()).boxed().toList(), true),
              Collections.nCopies(refuted.variables().size(), "0"),
              Set.of()));
    }
    assertEquals(problems.size(), flats.size());
    return flats;
  }

  static String source(Problem problem) {
    return problem.variables().stream()
            .map(variable -> "var %s: %s;\n".formatted(variable.set(), variable.term()))
            .collect(Collectors.joining())
        + problem.constraints();
  }

  private static List<String> compile(String source, Path folder)
      throws IOException, InterruptedException {
    Path model = Files.writeString(folder.resolve("batch.mzn"), source);
    Path flat = folder.resolve("batch.fzn");
    Path log = folder.resolve("batch.log");
    Path solver = Path.of(System.getProperty("vicinity.root"), "frontends/minizinc/vicinity.msc");
    Process process =
        new ProcessBuilder(
                "minizinc",
                "-c",
                "--solver",
                solver.toString(),
                "--no-output-ozn",
                "--fzn",
                flat.toString(),
                model.toString())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), "MiniZinc did not finish");
      assertEquals(0, process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(flat).stream()
        .map(line -> line.replaceAll(" *:: *output_var", ""))
        .toList();
  }

  /** Gathers the lines that a chain of shared variables ties to the problem's marker. */
  private Flat extract(Problem problem, int marker, String argument) {
    Set<Integer> reached = new TreeSet<>();
    Deque<Integer> pending = new ArrayDeque<>(List.of(marker));
    // A constraint on constants alone belongs to no problem, so each gets it.
    pending.addAll(common);
    while (!pending.isEmpty()) {
      int line = pending.pop();
      if (reached.add(line)) {
        for (String name : names(line)) {
          pending.add(declaration(name));
          if (varies(name)) {
            pending.addAll(users.getOrDefault(name, List.of()));
          }
        }
      }
    }
    String array = argument.startsWith("[") ? argument : lines.get(declaration(argument));
    String terms = array.substring(array.lastIndexOf('[') + 1, array.lastIndexOf(']'));
    List<Integer> own = List.copyOf(reached);
    return new Flat(
        problem, join(own, false), join(own, true), List.of(terms.split(",")), Set.of());
  }

  private boolean isGround(int line) {
    return lines.get(line).startsWith("constraint ")
        && !MARKER.matcher(lines.get(line)).matches()
        && names(line).stream().noneMatch(this::varies);
  }

  /** MiniZinc may share an array of constants or a fixed variable among problems. */
  private boolean varies(String name) {
    int line = declaration(name);
    String text = lines.get(line);
    return text.startsWith("var ")
        ? !text.matches("var (-?\\d+)\\.\\.\\1:.*|.*= *(true|false|-?\\d+);")
        : names(line).stream().anyMatch(other -> !other.equals(name) && varies(other));
  }

  private int declaration(String name) {
    return Objects.requireNonNull(declared.get(name), name);
  }

  private List<String> names(int line) {
    return NAME.matcher(lines.get(line))
        .results()
        .map(MatchResult::group)
        .filter(declared::containsKey)
        .toList();
  }

  private String join(List<Integer> chosen, boolean constraints) {
    return chosen.stream()
        .map(lines::get)
        .filter(
            line ->
                constraints
                    ? line.startsWith("constraint ")
                    : DECLARATION.matcher(line).lookingAt())
        .filter(line -> !MARKER.matcher(line).matches())
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }
}
