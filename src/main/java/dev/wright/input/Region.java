package dev.wright.input;

import java.util.List;

/**
 * A region and everything in it.
 *
 * @param demandShare of the year's demand, for each slice
 * @param plants the technologies that exist here, in the order of {@code technologies.csv}
 */
public record Region(
    String id,
    String name,
    Series demandTwh,
    List<Double> demandShare,
    Series carbonPricePerT,
    List<Plant> plants,
    List<Limit> limits) {}
