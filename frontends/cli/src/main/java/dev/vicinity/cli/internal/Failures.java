package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever stopped a command into a message and an exit status. */
record Failures(Console console) {

  int reportUsage(ParameterException fault) {
    CommandLine command = fault.getCommandLine();
    console.note(String.valueOf(fault.getMessage()));
    if (command.getParent() == null) {
      command.usage(console.err());
    } else {
      UnmatchedArgumentException.printSuggestions(fault, console.err());
      console.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
    }
    return ExitStatus.BAD_INPUT;
  }

  int report(Throwable failure) {
    // The pool wraps what a worker throws.
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        console.note(
            "the problem does not fit in a heap of "
                + megabytes
                + " MB; raise it, for example with JAVA_OPTS=-Xmx"
                + (megabytes / 256 + 1)
                + "g, or split the problem");
        return ExitStatus.BAD_INPUT;
      }
    }
    if (failure instanceof InputException || failure instanceof ModelException) {
      console.note(String.valueOf(failure.getMessage()));
      return ExitStatus.BAD_INPUT;
    }
    console.note("internal error; please report it with the input and the lines below");
    failure.printStackTrace(console.err());
    return ExitStatus.INTERNAL_ERROR;
  }
}
