package dev.vicinity.spark.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.vicinity.formats.internal.batch.Place;
import dev.vicinity.formats.internal.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HadoopStorageTest {
  private final HadoopStorage storage = new HadoopStorage(withDoubles());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"file://", "remote://store", "objects://store", "plain://store"})
  void aFileIsReplacedWholeOrNotAtAll(String system) throws IOException {
    Place file = storage.locate(system + folder + "/a.json");
    storage.replace(file, out -> out.write("first"));
    storage.replace(file, out -> out.write("second"));
    assertThrows(
        InputException.class,
        () ->
            storage.replace(
                file,
                out -> {
                  out.write("x".repeat(100_000));
                  throw new IOException("the connection is lost");
                }));
    assertEquals("second", Files.readString(folder.resolve("a.json")));
    assertEquals(List.of("a.json"), List.of(folder.toFile().list()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"remote://store", "objects://store"})
  void hdfsAndS3NeverLackAFileThatIsBeingReplaced(String system) {
    Place file = storage.locate(system + folder + "/a.json");
    storage.replace(file, out -> out.write("first"));
    RemoteFileSystem.DELETED.clear();
    storage.replace(file, out -> out.write("second"));
    assertEquals(List.of(), RemoteFileSystem.DELETED);
  }

  private static Configuration withDoubles() {
    Configuration configuration = new Configuration();
    configuration.set("fs.remote.impl", RemoteFileSystem.class.getName());
    configuration.set("fs.objects.impl", ObjectStore.class.getName());
    configuration.set("fs.plain.impl", ObjectStore.WithoutUploads.class.getName());
    return configuration;
  }
}
