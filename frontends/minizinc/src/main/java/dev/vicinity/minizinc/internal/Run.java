package dev.vicinity.minizinc.internal;

import dev.vicinity.minizinc.internal.read.FlatZincException;
import dev.vicinity.minizinc.internal.read.Source;
import dev.vicinity.minizinc.internal.translate.Program;
import dev.vicinity.solver.Enumeration;
import dev.vicinity.solver.Listener;
import dev.vicinity.solver.ModelException;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Search;
import dev.vicinity.solver.SolveOptions;
import dev.vicinity.solver.Solver;
import dev.vicinity.solver.Status;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Reads one file, solves it as the flags ask, and reports. */
final class Run implements Listener {
  private final Flags flags;
  private final Clock clock;
  private final Report report;
  private final PrintWriter err;
  private long solutions;
  private @Nullable Result best;

  Run(Flags flags, Clock clock, Report report, PrintWriter err) {
    this.flags = flags;
    this.clock = clock;
    this.report = report;
    this.err = err;
  }

  /** Gives the exit status. */
  int execute() {
    try {
      report.finish(readAndSolve());
      return 0;
    } catch (FlatZincException refusal) {
      return fail(String.valueOf(refusal.getMessage()));
    } catch (ModelException refusal) {
      return fail(flags.file + ": " + refusal.getMessage());
    } catch (IOException failure) {
      return fail("cannot read " + failure.getMessage());
    } catch (UncheckedIOException failure) {
      return fail("cannot write the answer: " + failure.getMessage());
    } catch (OutOfMemoryError full) {
      return fail(flags.file + ": out of memory; allow more, as with JAVA_OPTS=-Xmx8g");
    } catch (RuntimeException | StackOverflowError fault) {
      if (flags.verbose) {
        fault.printStackTrace(err);
      }
      return fail(flags.file + ": internal error (-v shows where): " + fault);
    }
  }

  /** Tells whether the search was complete, over all the values of every variable. */
  private boolean readAndSolve() throws IOException {
    Program program;
    try {
      program =
          Program.read(
              Source.ofFile(flags.file), clock::isOver, line -> err.println("warning: " + line));
    } catch (CancellationException stopped) {
      log("stopped while reading");
      return false;
    }
    report.begin(program);
    log("read the model");
    boolean lists = !program.optimises() && flags.solutions() > 1;
    boolean complete = lists ? enumerate(program) : solve(program);
    log(complete ? "the search is complete" : "the search has stopped");
    boolean wantedMore = complete || program.optimises() || solutions == 0;
    Optional<String> doubt = wantedMore ? program.doubt(best) : Optional.empty();
    if (doubt.isPresent()) {
      err.println("warning: " + flags.file + ": " + doubt.get());
      return false;
    }
    report.trustBound();
    return complete;
  }

  private boolean solve(Program program) {
    boolean free = flags.free || !program.hasPhases();
    log(free ? "searching freely" : "searching depth first");
    SolveOptions options = options(program).withSearch(free ? Search.AUTO : Search.INPUT_ORDER);
    Result result = Solver.solve(program.model(), options.withListener(this));
    report.progress(result);
    return result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
  }

  private boolean enumerate(Program program) {
    log("listing solutions");
    Enumeration enumeration =
        Solver.enumerate(
            program.model(),
            options(program),
            program.printed(),
            solution -> {
              onSolution(solution);
              program.noteListed(solution);
              return solutions < flags.solutions();
            });
    report.progress(enumeration.statistics());
    return enumeration.isComplete();
  }

  private SolveOptions options(Program program) {
    SolveOptions options =
        program
            .annotate(SolveOptions.defaults())
            .withThreads(Math.min(flags.threads, Runtime.getRuntime().availableProcessors()))
            .withSeed(flags.seed)
            .withLanes(flags.lanes)
            .withCancellation(clock::wasStopped);
    return flags.milliseconds == Flags.NO_LIMIT
        ? options
        : options.withTimeLimit(Duration.ofNanos(clock.nanosLeft()));
  }

  @Override
  public void onSolution(Result solution) {
    solutions++;
    best = solution;
    report.solution(solution);
    if (flags.verbose) {
      log("solution " + solutions + " after " + solution.statistics().nodes() + " nodes");
    }
  }

  @Override
  public void onBound(Result soFar) {
    report.progress(soFar);
  }

  private void log(String event) {
    if (flags.verbose) {
      err.println(String.format(Locale.ROOT, "%% %.3f s: %s", clock.seconds(), event));
    }
  }

  private int fail(String message) {
    err.println("error: " + message);
    return 1;
  }
}
