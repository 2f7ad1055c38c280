package dev.wright.input.model;

/**
 * A fuel, per MWh of its heat.
 *
 * @param uptakeTPerMwh the CO2 that growing it took from the air; 0 for fossil fuels
 */
public record Fuel(String id, double co2TPerMwh, double uptakeTPerMwh) {}
