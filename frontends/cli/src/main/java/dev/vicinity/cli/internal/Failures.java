package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.ModelException;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit status. */
record Failures(Console console) {

  int reportUsage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    console.note(String.valueOf(fault.getMessage()));
    if (!command.getSubcommands().isEmpty()) {
      command.usage(console.err());
    } else {
      UnmatchedArgumentException.printSuggestions(fault, console.err());
      console.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return ExitStatus.BAD_INPUT;
  }

  int report(Throwable failure) {
    Optional<String> fault = usersFault(failure);
    if (fault.isPresent()) {
      console.note(fault.get());
      return ExitStatus.BAD_INPUT;
    }
    console.note("internal error; please report it with the input and the lines below");
    failure.printStackTrace(console.err());
    return ExitStatus.INTERNAL_ERROR;
  }

  /** Words a failure that the user can mend, and returns nothing for an internal error. */
  static Optional<String> usersFault(Throwable failure) {
    if (isOutOfMemory(failure)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      // The first use of + on strings takes more heap than a step that is still running may leave.
      return Optional.of(
          String.join(
              "",
              "the problem does not fit in a heap of ",
              Long.toString(megabytes),
              " MB; raise it, for example with JAVA_OPTS=-Xmx",
              Long.toString(megabytes / 256 + 1),
              "g, or split the problem"));
    }
    return failure instanceof InputException || failure instanceof ModelException
        ? Optional.of(String.valueOf(failure.getMessage()))
        : Optional.empty();
  }

  /** Looks through the wrappers that a pool or a parser puts round what it catches. */
  private static boolean isOutOfMemory(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }
}
