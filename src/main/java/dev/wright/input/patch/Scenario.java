package dev.wright.input.patch;

/** A scenario of a case's {@code model/scenarios} folder. The description may be empty. */
public record Scenario(String name, String description) {}
