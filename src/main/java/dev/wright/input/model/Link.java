package dev.wright.input.model;

import java.util.Optional;

/**
 * An interconnector, which works both ways. Its ends are regions by their places in the case.
 *
 * @param loss the share of what is sent that does not arrive
 * @param expansion absent for a link that cannot grow
 * @param origin where it was typed
 */
public record Link(
    int from,
    int to,
    double existingGw,
    double loss,
    Optional<Expansion> expansion,
    String origin) {
  /** {@code maxGw} counts the existing part too, and may be infinite. */
  public record Expansion(double capexPerKw, double lifetimeYears, double maxGw, int firstYear) {}
}
