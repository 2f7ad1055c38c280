package dev.wright.input.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A technology in one region. A series with no rows is {@link TimeSeries#ZERO}.
 *
 * @param availability for each slice
 * @param capexPerKw the part of the capital cost that does not learn
 * @param fuelPricePerMwh zero for a fuel that has a {@link FuelMarket}, where it is paid for
 */
public record Plant(
    Technology technology,
    List<Double> availability,
    TimeSeries capexPerKw,
    TimeSeries existingGw,
    TimeSeries fuelPricePerMwh,
    List<Subsidy> subsidies,
    Optional<Adjustment> adjustment) {

  Plant of(UnaryOperator<Technology> change) {
    return new Plant(
        change.apply(technology),
        availability,
        capexPerKw,
        existingGw,
        fuelPricePerMwh,
        subsidies,
        adjustment);
  }

  public Plant withCapex(TimeSeries perKw) {
    return new Plant(
        technology, availability, perKw, existingGw, fuelPricePerMwh, subsidies, adjustment);
  }

  /** No slice gives more than its capacity. */
  public Plant withYieldTimes(double factor) {
    List<Double> shares = availability.stream().map(share -> Math.min(1, factor * share)).toList();
    return new Plant(
        technology, shares, capexPerKw, existingGw, fuelPricePerMwh, subsidies, adjustment);
  }

  /** Whether it is a generator whose availability differs between slices. */
  public boolean followsWeather() {
    return technology.isGenerator()
        && availability.stream().anyMatch(share -> !share.equals(availability.get(0)));
  }

  /** The most output per unit of capacity over a year in its region. */
  public double meanAvailability(Region region) {
    return region.twh(availability::get) / region.twh(slice -> 1);
  }
}
