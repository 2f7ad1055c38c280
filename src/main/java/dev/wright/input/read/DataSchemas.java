package dev.wright.input.read;

import static dev.wright.input.read.CommonColumns.curve;
import static dev.wright.input.read.CommonColumns.curveSeries;
import static dev.wright.input.read.CommonColumns.id;
import static dev.wright.input.read.CommonColumns.technology;
import static dev.wright.table.Column.choice;
import static dev.wright.table.Column.integer;
import static dev.wright.table.Column.number;
import static dev.wright.table.Column.numbers;
import static dev.wright.table.Column.text;
import static dev.wright.table.Range.ANY;
import static dev.wright.table.Range.FRACTION;
import static dev.wright.table.Range.NOT_NEGATIVE;
import static dev.wright.table.Range.POSITIVE;
import static dev.wright.table.Range.RATE;

import dev.wright.economics.Finance;
import dev.wright.table.Cells;
import dev.wright.table.Column;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import java.util.List;

/** The columns of the tables in {@code data}: what is the same everywhere. */
final class DataSchemas {
  static final Schema TECHNOLOGIES =
      Schema.of(
              id("technology", "Its name in every other table. Not `all` or `*`."),
              number("lifetime_years", Range.above(0).atMost(10_000))
                  .in("years")
                  .means("How long a build serves. It may be fractional."),
              text("groups")
                  .optional("none")
                  .means(
                      "Groups that limits may name, with spaces between them. Learning investment"
                          + " is reported for the group `emerging`, and the group `variable` pays the grid cost."),
              number("construction_years", Range.between(0, 100))
                  .optional("0")
                  .in("years")
                  .means("Adds interest during construction. It does not delay a build."),
              number("fixed_om_per_kw_year", NOT_NEGATIVE)
                  .optional("0")
                  .in("currency/kW/year")
                  .means("Paid on all capacity, old and new."),
              number("fixed_om_share", FRACTION)
                  .optional("0")
                  .means("Yearly cost as a share of a build's capital cost."),
              number("variable_om_per_mwh", ANY)
                  .optional("0")
                  .in("currency/MWh")
                  .means(
                      "Paid on output; by storage, on discharge; by a maker of fuel, on the electricity that it takes."),
              id("fuel", "A fuel of `data/fuels.csv`.").optional("none"),
              number("efficiency", Range.between(0.001, 1))
                  .optional("1")
                  .means(
                      "Electricity per unit of fuel, fuel made per unit of electricity, or the round trip of storage."),
              number("capture_rate", FRACTION)
                  .optional("0")
                  .means("Share of the fuel's CO2 that is captured."),
              number("firm_share", FRACTION)
                  .optional("0")
                  .means(
                      "The capacity credit: the share of capacity that counts towards the reserve margin. With `capacity_credit` from the slices, storage and plant whose availability varies do not use it."),
              number("storage_hours", NOT_NEGATIVE)
                  .optional("0")
                  .in("hours")
                  .means(
                      "Energy per unit of capacity. Above 0, the technology is storage, and has no fuel."),
              number("penalty_base_per_kw", NOT_NEGATIVE)
                  .optional("its capital cost at the start")
                  .in("currency/kW")
                  .means("What the penalty's premium multiplies."),
              number("free_below_gw", NOT_NEGATIVE)
                  .optional("the setting")
                  .in("GW")
                  .means("Replaces `build_rate.free_below_gw`."),
              id(
                      "makes",
                      "A fuel that it makes from electricity. Its capacity is then the GW of electricity that it can take.")
                  .optional("none"),
              text("hourly_series")
                  .optional("found by its name")
                  .means(
                      "The series of an hourly file that gives the shape of its availability, such as `pv`."),
              text("name").optional().means("Its name in reports."),
              text("family").optional().means("Technologies of one family are charted together."),
              text("colour").optional().means("Its colour in charts, as `#rrggbb`."),
              text("iamc_variable")
                  .optional()
                  .means("Its IAMC variable after `Electricity|`, such as `Solar|PV`."))
          .keyedBy("technology");

  static final Schema SLICES =
      Schema.of(
              id("slice", "Its name in every other table. Not `*`."),
              id("day", "The typical day that it belongs to."),
              number("hours", POSITIVE.atMost(8784))
                  .summingTo(Finance.HOURS_PER_YEAR)
                  .in("hours")
                  .means("Hours a year. The column sums to 8760."),
              number("cycle_hours", POSITIVE.atMost(8784))
                  .optional("24")
                  .in("hours")
                  .means(
                      "How long the day's cycle of storage lasts: 168 for a week, 8760 for a year in order. The same for all slices of a day."))
          .keyedBy("slice");

  static final Schema FUELS =
      Schema.of(
              id("fuel", "Its name in every other table."),
              number("co2_t_per_mwh", ANY).in("t/MWh").means("CO2 from burning it."),
              number("uptake_t_per_mwh", NOT_NEGATIVE)
                  .optional("0")
                  .in("t/MWh")
                  .means("CO2 that growing it took from the air."))
          .keyedBy("fuel");

  static final Schema CURVES =
      Schema.of(
              id("curve", "Its name in every other table."),
              choice("scope", List.of("global", "local"))
                  .means("Whether experience counts over the world or in each region."),
              number("start_gw", POSITIVE).in("GW").means("Experience at the start."),
              number("start_cost_per_kw", NOT_NEGATIVE)
                  .in("currency/kW")
                  .means("Price at the start."),
              number("learning_rate", RATE).means("Fall in price with each doubling."),
              number("transition_gw", POSITIVE)
                  .optional("one stage")
                  .in("GW")
                  .means("Where the second stage begins. Needs `later_learning_rate`."),
              number("later_learning_rate", RATE)
                  .optional("one stage")
                  .means("The rate of the second stage. Needs `transition_gw`."),
              number("floor_per_kw", NOT_NEGATIVE)
                  .optional("0")
                  .in("currency/kW")
                  .means("The lowest price."),
              number("max_gw", POSITIVE)
                  .optional("chosen")
                  .in("GW")
                  .means("Where the segments end. The last price continues past it: it is no cap."),
              integer("steps", Range.between(1, Cells.MAX_LIST_LENGTH))
                  .optional("chosen")
                  .means("Steps of equal capacity ratio. Needs `max_gw`."),
              numbers("breakpoints_gw", NOT_NEGATIVE)
                  .optional("chosen")
                  .in("GW")
                  .means("The end of each segment, rising, with spaces between. Not with `steps`."))
          .keyedBy("curve");

  static final Schema COMPONENTS =
      Schema.of(
              technology(),
              curve(),
              number("weight", NOT_NEGATIVE)
                  .means(
                      "It pays weight x the price, and adds weight x its new capacity to experience."))
          .keyedBy("technology", "curve");

  static final Schema INNOVATIONS =
      Schema.of(
              curve(),
              Column.year("year").means("When the price starts to fall."),
              number("reduction", RATE).means("The share by which it falls."),
              number("transition_years", Range.between(0, 1000))
                  .optional("0")
                  .in("years")
                  .means("The fall is linear over these years."),
              number("programme_cost_million", NOT_NEGATIVE)
                  .optional("0")
                  .in("million")
                  .means("What the research costs."),
              integer("programme_years", Range.between(0, 1000))
                  .optional("0")
                  .in("years")
                  .means("The cost is spread over these years before `year`; with 0, in `year`."))
          .keyedBy("curve", "year");

  static final Schema OUTSIDE_EXPERIENCE =
      curveSeries(
          number("experience_gw", NOT_NEGATIVE)
              .in("GW")
              .means(
                  "All that has been built outside by that year, on top of `start_gw`. It never falls."));

  static final Schema REFERENCE_PRICES =
      curveSeries(
          number("price_per_kw", NOT_NEGATIVE)
              .in("currency/kW")
              .means("About the price that the curve will have in that year."));

  static final Schema UNCERTAINTY =
      Schema.of(
              choice(
                      "input",
                      List.of(
                          "learning",
                          "floor",
                          "capital_cost",
                          "fuel_price",
                          "demand",
                          "adjustment",
                          "om",
                          "yield"))
                  .means("What is uncertain. `capital_cost` is the part that does not learn."),
              id(
                  "name",
                  "A curve, fuel, region, technology or group, as suits the input; or `*` for any other."),
              number("sd", Range.between(0, 2))
                  .optional("0")
                  .means(
                      "The standard deviation of what is drawn once: the exponent for `learning`; the yearly trend for `capital_cost`, `fuel_price` and `demand`; and for the rest, the logarithm of a factor."),
              number("yearly_sd", FRACTION)
                  .optional("0")
                  .means("That of each year's shock to the logarithm of a price or of demand."),
              number("persistence", FRACTION)
                  .optional("0 for `learning`, else 1")
                  .means(
                      "For `learning`, the share of a shock that comes again the next year. For the rest, the share of the distance from the case's path that is left after a year."),
              number("correlation", Range.between(-1, 1))
                  .optional("0")
                  .means(
                      "With a factor that all rows of this input share. That between two of them is the product of theirs."),
              number("below", FRACTION)
                  .optional("0")
                  .means("A factor is uniform from 1 - `below` to 1 + `above`."),
              number("above", Range.between(0, 100)).optional("0").means("See `below`."))
          .keyedBy("input", "name");

  private DataSchemas() {}
}
