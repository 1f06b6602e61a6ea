package dev.vicinity.bench.internal.minizinc;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Compares the answers and proofs of free search with CP-SAT's, on public MiniZinc models. */
@Command(
    name = "minizinc-free",
    sortOptions = false,
    description = "Runs scheduling and packing models of MiniZinc with -f, beside CP-SAT.")
public final class FreeSearchCommand implements Callable<Integer> {
  private static final String PEER = "cpsat-";

  /** Who runs. The entries of the other side come from the record. */
  enum Side {
    BOTH,
    VICINITY,
    CPSAT,
    NEITHER
  }

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--models",
      required = true,
      paramLabel = "DIR",
      description = "A checkout of MiniZinc/minizinc-benchmarks.")
  Path models = Path.of("");

  @Option(names = "--cpsat", paramLabel = "FILE", description = "CP-SAT's solver configuration.")
  Path cpSat = Path.of("ortools.msc");

  @Option(names = "--side", description = "Who runs: ${COMPLETION-CANDIDATES}.")
  Side side = Side.BOTH;

  @Option(names = "--seconds", description = "The time limit of each solver on each model.")
  double seconds = 10;

  @Option(names = "--threads", description = "Vicinity's threads.")
  int threads = 2;

  @Option(
      names = "--workers",
      split = ",",
      paramLabel = "N",
      description = "CP-SAT's workers. It runs once with each number.")
  List<Integer> workers = List.of(1, 8);

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "The rows to run, in place of all.")
  List<String> only = new ArrayList<>();

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Keeps each run, and skips those that it has for this time limit.")
  @Nullable Path record;

  @Option(names = "--again", description = "Runs the chosen side even where the record has it.")
  boolean again;

  @Option(names = "--work", paramLabel = "DIR", description = "Where flattened models are kept.")
  Path work = Path.of("bench", "target", "minizinc");

  @Option(names = "--solver", paramLabel = "FILE", description = "Vicinity's solver configuration.")
  Path solver = Path.of("frontends", "minizinc", "vicinity.msc");

  private final Map<List<String>, Entry> recorded = new HashMap<>();
  private final Map<String, Score> scores = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!(seconds >= 0.001) || threads < 1 || workers.stream().anyMatch(count -> count < 1)) {
      throw new ParameterException(
          spec.commandLine(), "--seconds, --threads and --workers must be above 0");
    }
    List<Instance> instances =
        Instance.chosen(Instance.MID_SIZED, only, models, spec.commandLine());
    if (record != null) {
      Entry.read(record).stream()
          .filter(entry -> entry.limit() == seconds)
          .forEach(entry -> recorded.put(List.of(entry.name(), entry.side()), entry));
    }
    List<String> sides = new ArrayList<>(List.of(Entry.OURS));
    workers.forEach(count -> sides.add(PEER + count));
    PrintWriter out = spec.commandLine().getOut();
    out.println(line("Model (* is a proof)", sides));
    for (Instance instance : instances) {
      List<Entry> entries = new ArrayList<>();
      List<String> cells = new ArrayList<>();
      for (String name : sides) {
        Entry entry = entry(instance, name);
        cells.add(entry == null ? "-" : entry.text());
        if (entry != null) {
          entries.add(entry);
        }
      }
      out.println(line(instance.name(), cells));
      judge(entries);
    }
    scores.forEach((peer, score) -> out.println("Beside " + peer + ": " + score.text()));
    faults.forEach(fault -> out.println("WRONG or failed: " + fault));
    return faults.isEmpty() ? 0 : 1;
  }

  /** The recorded entry or a new one. There is none if its side does not run, or fails. */
  private @Nullable Entry entry(Instance instance, String name) throws InterruptedException {
    Entry known = recorded.get(List.of(instance.name(), name));
    boolean runs =
        side == Side.BOTH || side == (name.equals(Entry.OURS) ? Side.VICINITY : Side.CPSAT);
    if (!runs || (known != null && !again)) {
      return known;
    }
    try {
      Entry entry = run(instance, name);
      if (record != null) {
        entry.appendTo(record);
      }
      return entry;
    } catch (IOException failure) {
      faults.add(instance.name() + ", " + name + ": " + failure.getMessage());
      return null;
    }
  }

  private Entry run(Instance instance, String name) throws IOException, InterruptedException {
    boolean ours = name.equals(Entry.OURS);
    Shell shell = new Shell(Files.createDirectories(work));
    Duel duel = new Duel(shell, Backend.vicinity(solver), Backend.gecode(shell), seconds);
    Backend backend = ours ? duel.vicinity() : Backend.cpSat(cpSat, shell);
    List<Path> files = instance.files(models);
    Path flat = duel.flatten(backend, instance.name(), files);
    String count = ours ? Integer.toString(threads) : name.substring(PEER.length());
    String answer = duel.solve(backend, flat, seconds, List.of("-f", "-p", count));
    Outcome outcome = Outcome.parse(answer);
    Row.Verdict verdict =
        ours && outcome.isSolved()
            ? duel.check(instance.name(), files, answer)
            : Row.Verdict.NO_SOLUTION;
    return new Entry(instance.name(), name, seconds, Duel.maximizes(flat), outcome, verdict);
  }

  /** Scores the entries of one model, of which ours is the first if it is there. */
  private void judge(List<Entry> entries) {
    if (entries.isEmpty() || !entries.get(0).side().equals(Entry.OURS)) {
      return;
    }
    Entry ours = entries.get(0);
    if (ours.verdict().isWrong()) {
      faults.add(ours.name() + ": Gecode rejects the solution");
    }
    List<Entry> peers = entries.subList(1, entries.size());
    for (Entry peer : peers) {
      scores.computeIfAbsent(peer.side(), unused -> new Score()).add(ours, List.of(peer));
      if (ours.outcome().contradicts(peer.outcome(), ours.maximizing())) {
        faults.add(ours.name() + ": " + peer.side() + " contradicts Vicinity");
      }
    }
    if (workers.size() > 1 && !peers.isEmpty()) {
      scores.computeIfAbsent("the best of them", unused -> new Score()).add(ours, peers);
    }
  }

  private static String line(String name, List<String> cells) {
    StringBuilder line = new StringBuilder("%-22s".formatted(name));
    cells.forEach(cell -> line.append(" %20s".formatted(cell)));
    return line.toString();
  }
}
