package dev.vicinity.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Content;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that is replaced in one step, so that it never holds half an answer. It keeps its links,
 * permissions, owner and group.
 */
public record OutputFile(Path path) {
  private static final int MOST_LINKS = 40;

  /** Finds out before the work is done whether its result can be saved. */
  void checkWritable(List<Path> inputs) {
    try {
      if (Files.exists(path)) {
        for (Path input : inputs) {
          if (isSameAs(input)) {
            throw new InputException(path.toString(), "this is the input; choose another output");
          }
        }
        if (!Files.isRegularFile(path) || !Files.isWritable(path)) {
          throw new InputException(path.toString(), "this is not a file that can be replaced");
        }
      }
      Files.delete(createDraft(target()));
    } catch (IOException e) {
      throw unwritable(path.toString(), e);
    }
  }

  /** Whether another path names this file, or will once either has been written. */
  boolean isSameAs(Path other) {
    try {
      if (Files.exists(path) || Files.exists(other)) {
        return Files.isSameFile(path, other);
      }
      return destination(path).equals(destination(other));
    } catch (IOException e) {
      return false;
    }
  }

  /** Follows links to where a file that does not exist yet would be. */
  private static Path destination(Path absent) throws IOException {
    Path end = absent.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(end); links++) {
      end = end.resolveSibling(Files.readSymbolicLink(end));
    }
    if (Files.isSymbolicLink(end)) {
      throw new FileSystemException(absent.toString(), null, "its links form a loop");
    }
    return end.resolveSibling(".").toRealPath().resolve(end.getFileName());
  }

  void write(Content content) {
    try {
      Path target = target();
      Path draft = createDraft(target);
      try {
        fill(draft, content);
        if (takesOwner(draft, target) || !Files.isWritable(target)) {
          Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } else {
          copyInto(draft, target);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException | UncheckedIOException e) {
      throw unwritable(path.toString(), e);
    }
  }

  /** Returns whether a name is that of a file that {@link #write} fills and then renames. */
  static boolean isDraft(String name) {
    return name.matches("\\.vicinity-\\p{XDigit}+\\.tmp");
  }

  /** Returns a fresh name for a file to fill and then rename. */
  public static String draftName() {
    return ".vicinity-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
  }

  /** Words a failure to write. */
  public static InputException unwritable(String name, Exception fault) {
    Throwable cause = fault.getCause() == null ? fault : fault.getCause();
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "its folder does not exist";
    } else if (cause instanceof FileAlreadyExistsException) {
      reason = "a file is in the way";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException known) {
      reason = known.getReason();
    }
    return new InputException(name, "cannot be written: " + reason);
  }

  /** A link stays a link: the file that it points to is replaced, or made. */
  private Path target() throws IOException {
    return Files.exists(path) ? path.toRealPath() : destination(path);
  }

  /** A temporary file from the JDK would be private to its owner, whatever the umask. */
  private static Path createDraft(Path target) throws IOException {

    Path draft = Files.createFile(target.resolveSibling(draftName()));
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      view.setPermissions(Files.getPosixFilePermissions(target));
    }
    return draft;
  }

  /** Gives a draft the target's owner and group, and returns whether the system allowed it. */
  private static boolean takesOwner(Path draft, Path target) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
    if (view == null || !Files.exists(target)) {
      return true;
    }
    PosixFileAttributes wanted = Files.readAttributes(target, PosixFileAttributes.class);
    PosixFileAttributes actual = view.readAttributes();
    try {
      if (!actual.group().equals(wanted.group())) {
        view.setGroup(wanted.group());
      }
      if (!actual.owner().equals(wanted.owner())) {
        view.setOwner(wanted.owner());
      }
      return true;
    } catch (FileSystemException e) {
      return false;
    }
  }

  /**
   * Only a privileged user can give a file away, so another's file is overwritten, which is not one
   * step. The draft is complete by then, which makes that as short as it can be.
   */
  private static void copyInto(Path draft, Path target) throws IOException {
    try (FileChannel channel = FileChannel.open(target, StandardOpenOption.WRITE)) {
      channel.truncate(Files.copy(draft, Channels.newOutputStream(channel)));
      channel.force(false);
    }
  }

  private static void fill(Path draft, Content content) throws IOException {
    try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE);
        Writer out = new BufferedWriter(Channels.newWriter(channel, UTF_8), 1 << 16)) {
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }
}
