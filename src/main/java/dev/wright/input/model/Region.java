package dev.wright.input.model;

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
    TimeSeries demandTwh,
    List<Double> demandShare,
    TimeSeries carbonPricePerT,
    List<Plant> plants,
    List<Limit> limits) {}
