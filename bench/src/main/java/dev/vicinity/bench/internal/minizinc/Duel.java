package dev.vicinity.bench.internal.minizinc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs both solvers on an instance, and has Gecode check our answer against the original model. */
record Duel(Shell shell, Backend vicinity, Backend gecode, double seconds) {
  /** Time for a compilation, a check, or the launcher's build. */
  private static final double PATIENCE = 300;

  private static final int ATTEMPTS = 6;
  private static final List<String> CHECK_LIMIT = List.of("--solver-time-limit", "10000");

  private static final List<String> AS_DATA = List.of("--output-mode", "dzn", "--output-objective");

  /** A solution may list a variable that the model defines. The two values must then be equal. */
  private static final String REASSIGN = "--allow-multiple-assignments";

  Row play(String name, List<Path> files) throws IOException, InterruptedException {
    Path flat = flatten(gecode, name, files);
    Outcome theirs = Outcome.parse(search(gecode, flat));
    String answer = search(vicinity, flatten(vicinity, name, files));
    Outcome ours = Outcome.parse(answer);
    boolean maximizing = maximizes(flat);
    Row.Verdict verdict = Row.Verdict.NO_SOLUTION;
    if (ours.contradicts(theirs, maximizing)) {
      verdict = Row.Verdict.CONTRADICTED;
    } else if (ours.isSolved()) {
      verdict = check(name, files, answer);
    }
    return new Row(name, seconds, ours, theirs, verdict);
  }

  /** Tells whether the model, with the last solution as more data, has the objective claimed. */
  Row.Verdict check(String name, List<Path> files, String answer)
      throws IOException, InterruptedException {
    String solutions = answer.substring(0, answer.lastIndexOf("----------"));
    String values =
        solutions
            .substring(solutions.lastIndexOf("----------") + 1)
            .lines()
            .filter(line -> !line.matches("-+|%.*|_objective = .*"))
            .collect(Collectors.joining("\n", "", "\n"));
    Path data = Files.writeString(shell.work().resolve(name + ".solution.dzn"), values);
    // Gecode's own cumulative wrongly charges a task of no duration, so a refusal gets an appeal.
    for (List<String> options :
        List.of(gecode.options(), List.of("--solver", "gecode", "-G", "std"))) {
      Outcome check =
          Outcome.parse(
              shell.run(
                  PATIENCE, "", "minizinc", options, AS_DATA, REASSIGN, CHECK_LIMIT, files, data));
      if (check.isSolved()) {
        boolean same = check.objective().equals(Outcome.parse(answer).objective());
        return same ? Row.Verdict.CONFIRMED : Row.Verdict.REJECTED;
      }
      if (check.status() == Outcome.Status.UNKNOWN) {
        return Row.Verdict.UNDECIDED;
      }
    }
    return Row.Verdict.REJECTED;
  }

  static boolean maximizes(Path flat) throws IOException {
    String text = Files.readString(flat);
    return text.substring(text.lastIndexOf("\nsolve ")).contains(" maximize ");
  }

  Path flatten(Backend backend, String name, List<Path> files)
      throws IOException, InterruptedException {
    String stem =
        name + "." + Integer.toHexString(files.toString().hashCode()) + "." + backend.name();
    Path flat = shell.work().resolve(stem + ".fzn");
    long built = flat.toFile().lastModified();
    try (Stream<Path> library = Files.walk(backend.library())) {
      if (Stream.concat(library, files.stream())
          .allMatch(file -> file.toFile().lastModified() < built)) {
        return flat;
      }
    }
    Path partial = shell.work().resolve("partial.fzn");
    shell.run(
        PATIENCE,
        "",
        "minizinc",
        "-c",
        backend.options(),
        AS_DATA,
        files,
        "--fzn",
        partial,
        "--ozn",
        outputModel(flat));
    return Files.move(partial, flat, StandardCopyOption.REPLACE_EXISTING);
  }

  /** A limit may cover starting and reading too. If those took over half of it, allows for them. */
  private String search(Backend backend, Path flat) throws IOException, InterruptedException {
    double limit = seconds;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      String answer = solve(backend, flat, limit, List.of("-p", "1"));
      Outcome outcome = Outcome.parse(answer);
      if (outcome.isFinal() || (outcome.nodes() > 0 && outcome.seconds() >= seconds / 2)) {
        return answer;
      }
      limit += outcome.nodes() > 0 ? seconds - outcome.seconds() : Math.max(1, limit);
    }
    throw new IOException(backend.name() + " had too little time to search in " + flat);
  }

  /** Returns the solver's answer as data for the original model, followed by its statistics. */
  String solve(Backend backend, Path flat, double limit, List<String> flags)
      throws IOException, InterruptedException {
    String raw =
        shell.run(
            limit + PATIENCE,
            "",
            backend.executable(),
            "-s",
            flags,
            "-t",
            Math.round(limit * 1000),
            flat);
    Map<Boolean, String> parts =
        raw.lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("%"), Collectors.joining("\n", "", "\n")));
    return shell.run(
            PATIENCE, parts.getOrDefault(false, ""), "minizinc", "--ozn-file", outputModel(flat))
        + parts.get(true);
  }

  private static Path outputModel(Path flat) {
    return Path.of(flat + ".ozn");
  }
}
