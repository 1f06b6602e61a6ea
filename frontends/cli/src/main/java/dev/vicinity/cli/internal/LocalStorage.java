package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.batch.Place;
import dev.vicinity.formats.internal.batch.Storage;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Content;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** This machine's files. */
final class LocalStorage implements Storage {
  @Override
  public Place locate(String typed) {
    try {
      return Place.of(typed, Path.of(typed));
    } catch (InvalidPathException e) {
      throw new InputException(
          typed, "this is not a file name under this locale; try LC_ALL=C.UTF-8");
    }
  }

  @Override
  public Stat status(Place place) throws IOException {
    try {
      BasicFileAttributes file = Files.readAttributes(path(place), BasicFileAttributes.class);
      Kind kind = file.isDirectory() ? Kind.FOLDER : file.isOther() ? Kind.OTHER : Kind.FILE;
      return new Stat(kind, file.size());
    } catch (NoSuchFileException e) {
      return new Stat(Kind.NOTHING, 0);
    }
  }

  @Override
  public List<String> list(Place folder) throws IOException {
    try (Stream<Path> entries = Files.list(path(folder))) {
      return entries.map(entry -> String.valueOf(entry.getFileName())).toList();
    }
  }

  @Override
  public InputStream open(Place file) throws IOException {
    return Files.newInputStream(path(file));
  }

  @Override
  public <T> T withLocalCopy(Place file, Function<Path, T> reader) throws IOException {
    return reader.apply(path(file));
  }

  @Override
  public void makeFolder(Place folder) throws IOException {
    if (!Files.isDirectory(path(folder))) {
      Files.createDirectories(path(folder));
    }
  }

  @Override
  public void replace(Place file, Content content) {
    try {
      new OutputFile(path(file)).write(content);
    } catch (IOException e) {
      throw OutputFile.unwritable(file.shown(), e);
    }
  }

  private static Path path(Place place) throws IOException {
    try {
      return place.local().orElseThrow();
    } catch (InvalidPathException e) {
      throw new IOException("this is not a file name under this locale; try LC_ALL=C.UTF-8");
    }
  }
}
