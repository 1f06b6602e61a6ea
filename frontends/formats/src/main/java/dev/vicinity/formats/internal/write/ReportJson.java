package dev.vicinity.formats.internal.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.vicinity.solver.Statistics;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.OptionalLong;

/** Writes a report as one line of JSON. */
public final class ReportJson {
  /** Its generators leave their writer open. */
  public static final JsonFactory FACTORY =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

  private ReportJson() {}

  /** Fields that follow a report's own. */
  public interface Appendix {
    /** Writes whole fields. */
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** Streams the report, and leaves {@code out} open. */
  public static void write(Report report, Writer out) throws IOException {
    write(report, json -> {}, out);
  }

  /** The same, with more fields. */
  public static void write(Report report, Appendix appendix, Writer out) throws IOException {
    JsonGenerator json = FACTORY.createGenerator(out);
    json.writeStartObject();
    json.writeStringField("status", report.verdict().label());
    writeOptional(json, "objective", report.objective());
    writeOptional(json, "bound", report.bound());
    writeListing(json, report.listing());
    if (report.conflict().isPresent()) {
      writeConflict(json, report.conflict().get());
    }
    writeStatistics(json, report);
    appendix.writeTo(json);
    json.writeEndObject();
    json.writeRaw('\n');
    // Closed only on success: closing would complete a document that an error had cut short.
    json.close();
  }

  private static void writeListing(JsonGenerator json, Listing listing) throws IOException {
    json.writeArrayFieldStart(listing.name());
    for (int row = 0; row < listing.size(); row++) {
      json.writeStartObject();
      json.writeStringField("id", listing.id().apply(row));
      if (listing.tuple().isPresent()) {
        json.writeArrayFieldStart(listing.tuple().get());
        for (Listing.Field field : listing.fields()) {
          json.writeNumber(field.value().applyAsInt(row));
        }
        json.writeEndArray();
      } else {
        for (Listing.Field field : listing.fields()) {
          if (field.axis().isDated()) {
            json.writeStringField(field.name(), field.text(row));
          } else {
            json.writeNumberField(
                field.name(), field.axis().offset() + field.value().applyAsInt(row));
          }
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeConflict(JsonGenerator json, Reason conflict) throws IOException {
    json.writeObjectFieldStart("conflict");
    json.writeArrayFieldStart("tasks");
    for (String id : conflict.ids()) {
      json.writeString(id);
    }
    json.writeEndArray();
    json.writeStringField("message", conflict.message());
    json.writeBooleanField("minimal", conflict.minimal());
    json.writeEndObject();
  }

  private static void writeStatistics(JsonGenerator json, Report report) throws IOException {
    json.writeObjectFieldStart("stats");
    json.writeNumberField("readSeconds", seconds(report.readSeconds()));
    json.writeFieldName("firstSolutionSeconds");
    if (report.firstSolutionSeconds().isPresent()) {
      json.writeNumber(seconds(report.firstSolutionSeconds().getAsDouble()));
    } else {
      json.writeNull();
    }
    json.writeNumberField("solveSeconds", seconds(report.solveSeconds()));
    json.writeNumberField("work", report.count(Statistics::work));
    json.writeNumberField("nodes", report.count(Statistics::nodes));
    json.writeNumberField("failures", report.count(Statistics::failures));
    json.writeNumberField("localFilterings", report.count(Statistics::localFilterings));
    json.writeNumberField("globalFilterings", report.count(Statistics::globalFilterings));
    json.writeNumberField("fallbacks", report.count(Statistics::fallbacks));
    json.writeNumberField("parallelWaves", report.count(Statistics::parallelWaves));
    json.writeEndObject();
  }

  private static void writeOptional(JsonGenerator json, String name, OptionalLong value)
      throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsLong());
    } else {
      json.writeNullField(name);
    }
  }

  private static BigDecimal seconds(double seconds) {
    return BigDecimal.valueOf(Math.round(seconds * 1e6), 6);
  }
}
