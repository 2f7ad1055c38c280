package dev.wright.input.model;

/** One limit on the sum over several regions. A share is of their summed demand. */
public record SharedLimit(Area area, Limit limit) {}
