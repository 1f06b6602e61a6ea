package dev.vicinity.cli.internal;

import dev.vicinity.formats.internal.batch.Place;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the driver of a batch settles for all its instances, on whatever machine they run.
 *
 * @param options the spelling that the answer files record
 */
public record Terms(List<String> options, @Nullable Place calendar, String calendarDigest)
    implements Serializable {}
