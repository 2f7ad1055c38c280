package dev.wright.input.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A limit or target.
 *
 * @param subject the technology, group or {@code all} that the rows name
 * @param label tells apart limits of one kind on one subject; empty if not given
 * @param untilYear the last year in which it applies; {@link Integer#MAX_VALUE} if not given
 * @param excessPrice of each unit by which it is missed; no points if it may not be
 */
public record Limit(
    String subject,
    boolean minimum,
    Quantity quantity,
    String label,
    TimeSeries value,
    int untilYear,
    TimeSeries excessPrice) {

  /** Every name that {@code limits.csv} accepts. */
  public static final List<String> KINDS =
      Arrays.stream(Quantity.values())
          .map(quantity -> quantity.name().toLowerCase(Locale.ROOT))
          .flatMap(quantity -> Stream.of("min_" + quantity, "max_" + quantity))
          .toList();

  /** What a limit measures. */
  public enum Quantity {
    CAPACITY_GW,
    BUILD_GW_PER_YEAR,
    GENERATION_TWH,
    SHARE,
    CAPACITY_FACTOR,
    EMISSIONS_MT;

    /** Whether it is of energy or emissions, which only generators count towards. */
    public boolean isOfEnergy() {
      return this != CAPACITY_GW && this != BUILD_GW_PER_YEAR;
    }
  }

  /** The name in {@code limits.csv}, such as {@code max_capacity_gw}. */
  public String kind() {
    return (minimum ? "min_" : "max_") + quantity.name().toLowerCase(Locale.ROOT);
  }

  public Limit withValue(TimeSeries other) {
    return new Limit(subject, minimum, quantity, label, other, untilYear, excessPrice);
  }

  public boolean appliesIn(int year) {
    List<TimeSeries.Point> points = value.points();
    return !points.isEmpty() && year >= points.get(0).year() && year <= untilYear;
  }

  public boolean covers(Technology technology) {
    return technology.isIn(subject);
  }

  public boolean isHard() {
    return excessPrice.isEmpty();
  }
}
