package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.batch.Item;
import dev.vicinity.formats.internal.batch.Place;
import dev.vicinity.formats.internal.batch.Storage;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.solver.Solver;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;

/** A batch on this machine's cores. */
@Command(
    footer = {
      "",
      "Example:",
      "  vicinity batch examples/house.csv examples/bakery.csv --output answers"
    })
final class LocalBatch extends BatchCommand {
  private static final String LOCK = ".vicinity-lock";

  private final Storage storage = new LocalStorage();

  LocalBatch(Console console) {
    super(console);
  }

  @Override
  protected Storage storage() {
    return storage;
  }

  @Override
  protected void solve(List<Item> items, Terms terms, Consumer<Solved.Receipt> report) {
    InstanceJob.Setup setup =
        new InstanceJob.Setup(
            storage,
            recipe,
            terms,
            recipe.search.seed,
            console.interrupted(),
            (item, solved) -> report.accept(solved.save(storage, item)));
    Solver.solveAll(
        items.stream().map(item -> new InstanceJob(item, setup)).toList(),
        recipe.settings(spec).withCancellation(console.interrupted()));
  }

  /** The system frees the lock of a process that is killed, whose drafts are then removed. */
  @Override
  protected Closeable claim(Place folder) throws IOException {
    Path path = folder.local().orElseThrow();
    FileChannel lock =
        FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (isHeld(lock)) {
      lock.close();
      throw new InputException(
          folder.shown(), "another batch is writing here; wait, or choose another --output");
    }
    for (String name : storage.list(folder)) {
      if (OutputFile.isDraft(name)) {
        Files.deleteIfExists(path.resolve(name));
      }
    }
    return lock;
  }

  private static boolean isHeld(FileChannel lock) {
    try {
      return lock.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException e) {
      // Some network file systems have no locks, and a batch must still run there.
      return false;
    }
  }
}
