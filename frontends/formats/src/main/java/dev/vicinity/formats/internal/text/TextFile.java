package dev.vicinity.formats.internal.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.ZipException;

/**
 * An input as characters: decompressed, decoded, and without its byte-order mark. It is read once
 * from start to end, so it may be a pipe.
 */
public final class TextFile implements Closeable {
  /** Stands for bytes that are not text in the file's encoding. Unicode never assigns it. */
  static final char UNDECODABLE = '\uFFFF';

  private static final long MAX_BYTES = 2L << 30;
  private static final int BUFFER = 1 << 16;

  private final String name;
  private final Reader source;
  private final BufferedReader reader;
  private final String head;
  private final boolean marked;

  private TextFile(String name, Reader source) throws IOException {
    this.name = name;
    this.source = source;
    reader = new BufferedReader(source, 2 * BUFFER);
    reader.mark(1);
    marked = reader.read() == '\uFEFF';
    if (!marked) {
      reader.reset();
    }
    char[] chars = new char[BUFFER];
    reader.mark(BUFFER + 1);
    int length = 0;
    for (int read = 0; read >= 0 && length < BUFFER; ) {
      read = reader.read(chars, length, BUFFER - length);
      length += Math.max(read, 0);
    }
    reader.reset();
    head = new String(chars, 0, length);
  }

  /** Opens a file, refusing one that is missing, empty, too large or not text. */
  public static TextFile open(Path path) throws IOException {
    return open(Source.of(path));
  }

  /** The same, for a file that may have another name or be watched. */
  public static TextFile open(Source source) throws IOException {
    return open(source, MAX_BYTES);
  }

  static TextFile open(Source source, long maxBytes) throws IOException {
    String name = source.name();
    Path path = source.path();
    if (!Files.isReadable(path) || Files.isDirectory(path)) {
      throw new InputException(name, whyUnreadable(path));
    }
    if (Files.size(path) > maxBytes) {
      throw LimitedStream.tooLarge(name);
    }
    // Unlike a channel's stream, this one answers available() on a pipe, as buffering needs.
    FileInputStream raw = new FileInputStream(path.toFile());
    try {
      return decode(source, raw, maxBytes);
    } catch (IOException | RuntimeException e) {
      raw.close();
      throw e;
    }
  }

  /** Words a failure to open or read a file. */
  public static InputException unreadable(String name, IOException e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    return new InputException(
        name,
        cause instanceof EOFException || cause instanceof ZipException
            ? "the gzip data is damaged or cut off"
            : "cannot be read: "
                + (cause instanceof AccessDeniedException
                    ? "permission denied"
                    : cause.getMessage()));
  }

  /** Returns the name to use in messages. */
  public String name() {
    return name;
  }

  /** Returns the first 65,536 characters, without consuming them. */
  public String head() {
    return head;
  }

  /** Returns whether the file is known to end within its head. */
  public boolean isAllHead() {
    return head.length() < BUFFER;
  }

  /** Returns the head as a file of its own, which can be read without consuming this one. */
  public TextFile copyOfHead() throws IOException {
    return new TextFile(name, new StringReader(head));
  }

  /** Returns whether the file began with a byte-order mark. */
  public boolean hasByteOrderMark() {
    return marked;
  }

  /** Returns whether the text so far was not UTF-8, and was taken for Windows-1252. */
  public boolean isWindows1252() {
    return source instanceof UnmarkedText text && text.isWindows1252();
  }

  /** Returns the characters that have not been consumed. */
  public Reader reader() {
    return reader;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private static String whyUnreadable(Path path) {
    if (Files.isDirectory(path)) {
      return "this is a folder, not a file";
    }
    return Files.notExists(path) ? "no such file" : "cannot be read: permission denied";
  }

  private static TextFile decode(Source source, FileInputStream raw, long maxBytes)
      throws IOException {
    String name = source.name();
    InputStream bytes = new BufferedInputStream(raw, BUFFER);
    if (signature(bytes).startsWith("1f8b")) {
      InputStream inflated = new WholeGzipStream(bytes, BUFFER);
      if (Files.isRegularFile(source.path())) {
        inflated = new GzipForecast(inflated, source, raw.getChannel(), maxBytes);
      }
      bytes = new BufferedInputStream(inflated, BUFFER);
    }
    String signature = signature(bytes);
    InputStream limited = new LimitedStream(source, bytes, maxBytes);
    if (signature.equals("504b0304")) {
      throw new InputException(name, ForeignFiles.describeZip(limited));
    }
    if (signature.equals("d0cf11e0")) {
      throw new InputException(name, ForeignFiles.describeCompound(limited));
    }
    Charset charset = charset(signature);
    TextFile file =
        new TextFile(
            name,
            charset.equals(StandardCharsets.UTF_8)
                ? new UnmarkedText(limited)
                : decoding(limited, charset));
    if (file.isAllHead() && file.head.isBlank()) {
      throw new InputException(name, "the file is empty");
    }
    Optional<String> foreign = ForeignFiles.describeText(file.head);
    if (foreign.isPresent()) {
      throw new InputException(name, foreign.get());
    }
    if (file.head.indexOf('\0') >= 0) {
      throw new InputException(name, "this is not text; save it as UTF-8 text");
    }
    return file;
  }

  static Reader decoding(InputStream bytes, Charset charset) {
    CharsetDecoder decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(UNDECODABLE));
    return new InputStreamReader(bytes, decoder);
  }

  /** The first four bytes, in hexadecimal. */
  private static String signature(InputStream bytes) throws IOException {
    bytes.mark(4);
    byte[] first = bytes.readNBytes(4);
    bytes.reset();
    return HexFormat.of().formatHex(first);
  }

  /** UTF-16 shows in a byte-order mark, or in the zero half of an ASCII character. */
  private static Charset charset(String signature) {
    if (signature.startsWith("fffe") || signature.startsWith("00", 2)) {
      return StandardCharsets.UTF_16LE;
    }
    if (signature.startsWith("feff") || signature.startsWith("00")) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
