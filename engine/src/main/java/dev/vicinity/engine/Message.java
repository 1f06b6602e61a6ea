package dev.vicinity.engine;

import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/** What one call leaves in an {@link Inbox}: an edit, or else a change to a variable. */
final class Message {
  @Nullable FutureTask<?> edit;

  // A change removes the values from one to another, or keeps only those.
  int variable;
  long from;
  long to;
  boolean keep;

  boolean lasting;

  /** How many variables the engine had released when it was sent. */
  long releases;

  /** The depth at which a lasting change was last applied. */
  int depth;
}
