package dev.vicinity.minizinc.internal;

import dev.vicinity.minizinc.internal.read.Declarations;
import dev.vicinity.minizinc.internal.read.Output;
import dev.vicinity.minizinc.internal.read.Ranges;
import dev.vicinity.minizinc.internal.translate.Program;
import dev.vicinity.solver.Result;
import dev.vicinity.solver.Statistics;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Standard output, in MiniZinc's protocol. The solver's thread writes it, but another may finish
 * it, and then nothing more is printed.
 */
final class Report {
  private final Writer out;
  private final Flags flags;
  private final Clock clock;
  private final StringBuilder text = new StringBuilder();
  private @Nullable Program program;
  private @Nullable Result latest;
  private @Nullable Result withheld;
  private @Nullable Statistics statistics;
  private double initSeconds;
  private long solutions;
  private boolean trustsBound;
  private boolean finished;

  Report(Writer out, Flags flags, Clock clock) {
    this.out = out;
    this.flags = flags;
    this.clock = clock;
  }

  /** Marks the end of reading. */
  synchronized void begin(Program read) {
    program = read;
    trustsBound = !read.isClipped();
    initSeconds = clock.seconds();
  }

  /** Notes that the solver's bound holds for the values that clipping left out too. */
  synchronized void trustBound() {
    trustsBound = true;
  }

  /** Prints a solution, or keeps it until the end if only the best is wanted. */
  synchronized void solution(Result solution) {
    if (finished) {
      return;
    }
    solutions++;
    progress(solution);
    if (Objects.requireNonNull(program).optimises() && !flags.all && !flags.improving) {
      withheld = solution;
    } else {
      append(solution);
      flush();
    }
  }

  /** Notes the objective, the bound and the effort so far. */
  synchronized void progress(Result soFar) {
    latest = soFar;
    statistics = soFar.statistics();
  }

  synchronized void progress(Statistics total) {
    statistics = total;
  }

  /** Prints any solution that was kept, the status and the statistics, unless that is done. */
  synchronized void finish(boolean complete) {
    if (finished) {
      return;
    }
    finished = true;
    if (withheld != null) {
      append(withheld);
    }
    if (solutions == 0) {
      text.append(complete ? "=====UNSATISFIABLE=====\n" : "=====UNKNOWN=====\n");
    } else if (complete) {
      text.append("==========\n");
    }
    if (flags.statistics) {
      appendStatistics();
    }
    flush();
  }

  private void append(Result solution) {
    Program read = Objects.requireNonNull(program);
    for (Output output : read.declarations().outputs()) {
      text.append(output.name()).append(" = ");
      boolean isArray = !output.indexSets().isEmpty();
      if (isArray) {
        text.append("array").append(output.indexSets().size()).append("d(");
        for (Ranges set : output.indexSets()) {
          text.append(set.low()).append("..").append(set.high()).append(", ");
        }
        text.append('[');
      }
      for (int i = 0; i < output.terms().size(); i++) {
        long value = read.value(output.terms().get(i), solution);
        text.append(i == 0 ? "" : ", ");
        if (output.isBoolean()) {
          text.append(value == 1);
        } else {
          text.append(value);
        }
      }
      text.append(isArray ? "]);\n" : ";\n");
    }
    text.append("----------\n");
  }

  private void appendStatistics() {
    double now = clock.seconds();
    seconds("initTime", program == null ? now : initSeconds);
    seconds("solveTime", program == null ? 0 : now - initSeconds);
    statistic("solutions", solutions);
    if (program != null) {
      Declarations declarations = program.declarations();
      statistic("variables", declarations.integers() + declarations.booleans());
      statistic("intVariables", declarations.integers());
      statistic("boolVariables", declarations.booleans());
      statistic("constraints", program.constraints());
      if (latest != null && program.optimises()) {
        if (latest.longObjective().isPresent()) {
          statistic("objective", program.objective(latest.longObjective().getAsLong()));
        }
        if (trustsBound && latest.longBound().isPresent()) {
          statistic("objectiveBound", program.objective(latest.longBound().getAsLong()));
        }
      }
    }
    if (statistics != null) {
      statistic("nodes", statistics.nodes());
      statistic("failures", statistics.failures());
      statistic("propagations", statistics.localFilterings() + statistics.globalFilterings());
      statistic("work", statistics.work());
    }
    text.append("%%%mzn-stat-end\n");
  }

  private void seconds(String name, double seconds) {
    statistic(name, BigDecimal.valueOf(Math.round(seconds * 1e6), 6).toPlainString());
  }

  private void statistic(String name, Object value) {
    text.append("%%%mzn-stat: ").append(name).append('=').append(value).append('\n');
  }

  private void flush() {
    try {
      out.append(text).flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } finally {
      text.setLength(0);
    }
  }
}
