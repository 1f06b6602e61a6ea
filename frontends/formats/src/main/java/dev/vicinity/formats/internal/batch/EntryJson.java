package dev.vicinity.formats.internal.batch;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.vicinity.formats.internal.text.InputException;
import dev.vicinity.formats.internal.write.Content;
import dev.vicinity.formats.internal.write.Report;
import dev.vicinity.formats.internal.write.ReportJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The answer files of a batch: a result as {@code solve} writes it, and a {@code batch} field. */
public final class EntryJson {
  private static final int VERSION = 1;

  private EntryJson() {}

  /** Returns the file for a report. */
  public static Content of(Entry entry, Report report) {
    return out -> ReportJson.write(report, json -> append(entry, json), out);
  }

  /** Returns the file for an instance that could not be solved. */
  public static Content ofError(Entry entry) {
    return out -> {
      try (JsonGenerator json = ReportJson.FACTORY.createGenerator(out)) {
        json.writeStartObject();
        json.writeStringField("status", Row.ERROR);
        json.writeNullField("objective");
        json.writeNullField("bound");
        json.writeStringField("message", entry.row().message());
        append(entry, json);
        json.writeEndObject();
        json.writeRaw('\n');
      }
    };
  }

  /** Copies an answer file for an input that has moved. */
  static void relocate(InputStream bytes, String file, String location, Writer out)
      throws IOException {
    Map<String, String> changes = Map.of("/batch/file", file, "/batch/location", location);
    JsonGenerator copy = ReportJson.FACTORY.createGenerator(out);
    try (JsonParser json = ReportJson.FACTORY.createParser(bytes)) {
      while (json.nextToken() != null) {
        boolean near =
            json.hasToken(JsonToken.VALUE_STRING)
                && json.getParsingContext().getNestingDepth() == 2;
        String changed =
            near ? changes.get(json.getParsingContext().pathAsPointer().toString()) : null;
        if (changed == null) {
          copy.copyCurrentEventExact(json);
        } else {
          copy.writeString(changed);
        }
      }
    }
    copy.writeRaw('\n');
    copy.close();
  }

  /** Returns whether a file begins as an answer does, as far as it goes. */
  static boolean resembles(InputStream bytes) throws IOException {
    String opening = "{\"status\":";
    String found = new String(bytes.readNBytes(64), US_ASCII).replaceAll("[\\s\\x00]", "");
    return found.startsWith(opening) || opening.startsWith(found);
  }

  /**
   * Reads a file to its end, and returns nothing if it is JSON that no batch wrote.
   *
   * @throws JacksonException if the file is damaged
   * @throws InputException if a later version wrote it
   */
  static Optional<Entry> read(String name, InputStream bytes) throws IOException {
    Map<String, String> fields = new HashMap<>();
    List<String> options = new ArrayList<>();
    try (JsonParser json = ReportJson.FACTORY.createParser(bytes)) {
      JsonToken first = json.nextToken();
      if (first == null) {
        throw new JsonParseException(json, "the file is empty");
      }
      if (first == JsonToken.START_OBJECT) {
        collect(json, "", fields, options);
      }
      String version = fields.get("batch.version");
      if (version == null || !fields.containsKey("batch.sha256")) {
        return Optional.empty();
      }
      if (!version.equals(Integer.toString(VERSION))) {
        throw new InputException(
            name, "a later version of Vicinity wrote this; upgrade, or choose another --output");
      }
      try {
        return Optional.of(entry(fields, options));
      } catch (NumberFormatException e) {
        throw new JsonParseException(json, "a field is damaged", e);
      }
    }
  }

  private static void append(Entry entry, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("batch");
    json.writeNumberField("version", VERSION);
    json.writeStringField("file", entry.row().file());
    json.writeStringField("location", entry.location());
    json.writeStringField("sha256", entry.sha256());
    json.writeArrayFieldStart("options");
    for (String option : entry.options()) {
      json.writeString(option);
    }
    json.writeEndArray();
    json.writeNumberField("seed", entry.seed());
    json.writeNumberField("seconds", entry.row().roundedSeconds());
    json.writeStringField("message", entry.row().message());
    json.writeBooleanField("complete", entry.complete());
    json.writeEndObject();
  }

  private static void collect(
      JsonParser json, String prefix, Map<String, String> fields, List<String> options)
      throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String field = prefix + json.currentName();
      JsonToken value = json.nextToken();
      if (value == JsonToken.START_OBJECT && field.equals("batch")) {
        collect(json, "batch.", fields, options);
      } else if (value == JsonToken.START_ARRAY && field.equals("batch.options")) {
        while (json.nextToken() != JsonToken.END_ARRAY) {
          options.add(json.getText());
          json.skipChildren();
        }
      } else if (value.isScalarValue() && value != JsonToken.VALUE_NULL) {
        fields.put(field, json.getText());
      } else {
        json.skipChildren();
      }
    }
  }

  private static Entry entry(Map<String, String> fields, List<String> options) {
    UnaryOperator<String> text = field -> fields.getOrDefault(field, "");
    Row row =
        new Row(
            text.apply("batch.file"),
            fields.getOrDefault("status", Row.ERROR),
            number(fields.get("objective")),
            number(fields.get("bound")),
            Double.parseDouble(text.apply("batch.seconds")),
            text.apply("batch.message"));
    return new Entry(
        row,
        text.apply("batch.location"),
        text.apply("batch.sha256"),
        List.copyOf(options),
        Long.parseLong(text.apply("batch.seed")),
        Boolean.parseBoolean(text.apply("batch.complete")));
  }

  private static @Nullable Long number(@Nullable String text) {
    return text == null ? null : Long.valueOf(text);
  }
}
