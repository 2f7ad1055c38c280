package dev.wright.input.model;

/** A part of the year. The slices of one {@code day}, in file order, form a 24-hour cycle. */
public record Slice(String id, String day, double hours) {}
