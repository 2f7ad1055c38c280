package dev.wright.hourly.series;

import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a file cannot say about its own times.
 *
 * @param weatherYear the year to take from a series that has several
 * @param zone of the timestamps that have no offset
 * @param shifts hours by which to move series later, by region, series or {@code REGION:SERIES}
 */
public record ClockOptions(
    OptionalInt weatherYear, Optional<ZoneId> zone, Map<String, Integer> shifts) {
  public static final ClockOptions NONE =
      new ClockOptions(OptionalInt.empty(), Optional.empty(), Map.of());
}
