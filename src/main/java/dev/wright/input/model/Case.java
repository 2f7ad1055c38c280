package dev.wright.input.model;

import java.util.List;

/**
 * A checked case with its scenario applied and every {@code *} resolved. Lists keep file order.
 *
 * @param warnings doubts about the input that do not stop a run
 */
public record Case(
    Settings settings,
    List<Slice> slices,
    List<Technology> technologies,
    List<Curve> curves,
    List<Region> regions,
    List<String> warnings) {}
