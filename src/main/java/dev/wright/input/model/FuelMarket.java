package dev.wright.input.model;

/**
 * A fuel that is made or demanded, in one region.
 *
 * @param pricePerMwh has no points where the fuel cannot be bought
 */
public record FuelMarket(Fuel fuel, TimeSeries demandTwh, TimeSeries pricePerMwh) {}
