package dev.wright.formulation;

import dev.wright.input.model.Area;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Limit;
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
public record Constraint(
    int row,
    Area area,
    Kind kind,
    String name,
    String subject,
    int period,
    double value,
    Unit unit,
    String label,
    List<String> origins) {

  /** The same rule on another row. */
  Constraint at(int other) {
    return new Constraint(other, area, kind, name, subject, period, value, unit, label, origins);
  }

  /** Where a row comes from. */
  public enum Kind {
    LIMIT,
    PRICED_LIMIT,
    BUILD_RATE,
    PENALTY,
    DEMAND,
    RESERVE,
    FLEET,
    RETIREMENT,
    BUDGET,
    FUEL,
    LINK,
    LINK_LIMIT,
    /** A build that an earlier window of foresight decided. */
    PAST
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

    public static Unit of(Limit.Quantity quantity) {
      return switch (quantity) {
        case CAPACITY_GW -> GW;
        case BUILD_GW_PER_YEAR -> NEW_GW;
        case GENERATION_TWH, SHARE, CAPACITY_FACTOR -> TWH;
        case EMISSIONS_MT -> MT;
      };
    }

    /** A build is paid for once, in its period's first year, and all else in every year. */
    double weight(Horizon horizon, int period) {
      return this == NEW_GW ? horizon.discount(horizon.year(period)) : horizon.weight(period);
    }
  }
}
