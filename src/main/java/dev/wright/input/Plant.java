package dev.wright.input;

import java.util.List;

/**
 * A technology in one region. A series with no rows is {@link Series#ZERO}.
 *
 * @param availability for each slice
 * @param capexPerKw the part of the capital cost that does not learn
 */
public record Plant(
    Technology technology,
    List<Double> availability,
    Series capexPerKw,
    Series existingGw,
    Series fuelPricePerMwh) {}
