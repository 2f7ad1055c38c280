package dev.wright.formulation;

import java.util.List;

/**
 * What a row means to a user, for {@code binding.csv} and for naming a clash.
 *
 * @param name a limit's name, {@code build_rate}, {@code penalty}, {@code demand}, ...
 * @param subject a technology, a group or {@code all}; for demand, the slice
 * @param value the figure that the user gave, or that follows from it
 * @param unit of the row itself
 * @param origins the input rows behind it
 */
public record Rule(
    int row,
    Kind kind,
    String name,
    String subject,
    int period,
    double value,
    Unit unit,
    String label,
    List<String> origins) {

  /** Where a row comes from. */
  public enum Kind {
    LIMIT,
    BUILD_RATE,
    PENALTY,
    DEMAND,
    RESERVE,
    FLEET
  }

  /** Millions over each of these is a price per kW, per MWh and per tonne. */
  public enum Unit {
    GW("GW", "kW-year"),
    NEW_GW("GW", "kW"),
    TWH("TWh", "MWh"),
    MT("Mt", "t");

    public final String amount;
    public final String per;

    Unit(String amount, String per) {
      this.amount = amount;
      this.per = per;
    }
  }
}
