package dev.wright.input.model;

/**
 * A part of the year. The slices of one {@code day}, in file order, form one cycle of storage.
 *
 * @param hours a year, in the regions that have no {@link Region#hours} of their own
 */
public record Slice(String id, String day, double hours, double cycleHours) {}
