package dev.vicinity.formats.internal.html;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** Streams one JSON object that is safe inside a script element: ASCII, with no angle bracket. */
final class PageJson implements Closeable {
  private final JsonGenerator json;

  PageJson(Writer out) throws IOException {
    json =
        new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .characterEscapes(new Escapes())
            .build()
            .createGenerator(out);
    json.writeStartObject();
  }

  void text(String name, String value) throws IOException {
    json.writeStringField(name, value);
  }

  void number(String name, long value) throws IOException {
    json.writeNumberField(name, value);
  }

  /** Leaves out a number that is absent. */
  void number(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      number(name, value.getAsInt());
    }
  }

  void seconds(double value) throws IOException {
    json.writeNumberField("seconds", value);
  }

  void numbers(String name, int size, IntUnaryOperator value) throws IOException {
    json.writeArrayFieldStart(name);
    for (int i = 0; i < size; i++) {
      json.writeNumber(value.applyAsInt(i));
    }
    json.writeEndArray();
  }

  /** Writes a single number in place of an array whose values are all the same. */
  void column(String name, int size, IntUnaryOperator value) throws IOException {
    int first = size == 0 ? 0 : value.applyAsInt(0);
    for (int i = 1; i < size; i++) {
      if (value.applyAsInt(i) != first) {
        numbers(name, size, value);
        return;
      }
    }
    number(name, first);
  }

  void texts(String name, int size, IntFunction<String> value) throws IOException {
    json.writeArrayFieldStart(name);
    for (int i = 0; i < size; i++) {
      json.writeString(value.apply(i));
    }
    json.writeEndArray();
  }

  void objects(String name, int size, Fields fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (int i = 0; i < size; i++) {
      json.writeStartObject();
      fields.write(i);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  /** Writes the fields of one object in an array. */
  interface Fields {
    void write(int index) throws IOException;
  }

  private static final class Escapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    @Override
    public int[] getEscapeCodesForAscii() {
      int[] codes = standardAsciiEscapesForJSON();
      codes['<'] = ESCAPE_STANDARD;
      codes['>'] = ESCAPE_STANDARD;
      return codes;
    }

    @Override
    public SerializableString getEscapeSequence(int unit) {
      return new SerializedString("\\u" + HexFormat.of().toHexDigits((char) unit));
    }
  }
}
