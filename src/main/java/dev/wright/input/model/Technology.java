package dev.wright.input.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What is the same about a technology everywhere. Absent numbers are 0, and efficiency 1.
 *
 * @param efficiency of burning or making fuel, or of a store's round trip
 * @param storageHours 0 for a generator
 * @param freeBelowGw replaces the build rate's own figure
 * @param makes the fuel that it makes from electricity
 */
public record Technology(
    String id,
    List<String> groups,
    double lifetimeYears,
    double constructionYears,
    double fixedOmPerKwYear,
    double fixedOmShare,
    double variableOmPerMwh,
    Optional<Fuel> fuel,
    double efficiency,
    double captureRate,
    double firmShare,
    double storageHours,
    OptionalDouble penaltyBasePerKw,
    OptionalDouble freeBelowGw,
    Optional<Fuel> makes) {

  /** Whether a technology's name, a group or {@code all} stands for this technology. */
  public boolean isIn(String subject) {
    return subject.equals("all") || subject.equals(id) || groups.contains(subject);
  }

  public Technology withUpkeep(double life, double omPerKwYear, double omShare, double omPerMwh) {
    return new Technology(
        id,
        groups,
        life,
        constructionYears,
        omPerKwYear,
        omShare,
        omPerMwh,
        fuel,
        efficiency,
        captureRate,
        firmShare,
        storageHours,
        penaltyBasePerKw,
        freeBelowGw,
        makes);
  }

  /** With no penalty, and free of the build rate up to this capacity. */
  public Technology unhindered(double gw) {
    return new Technology(
        id,
        groups,
        lifetimeYears,
        constructionYears,
        fixedOmPerKwYear,
        fixedOmShare,
        variableOmPerMwh,
        fuel,
        efficiency,
        captureRate,
        firmShare,
        storageHours,
        OptionalDouble.of(0),
        OptionalDouble.of(gw),
        makes);
  }

  public boolean isStorage() {
    return storageHours > 0;
  }

  /** Whether it is a generator of the group that pays the grid cost. */
  public boolean isVariable() {
    return isGenerator() && groups.contains(Settings.VARIABLE);
  }

  public boolean isGenerator() {
    return !isStorage() && makes.isEmpty();
  }

  /** (CO2 x (1 - capture) - uptake) / efficiency: negative for bioenergy with capture. */
  public double tonnesPerMwh() {
    return fuel.map(
            burned ->
                (burned.co2TPerMwh() * (1 - captureRate) - burned.uptakeTPerMwh()) / efficiency)
        .orElse(0.0);
  }
}
