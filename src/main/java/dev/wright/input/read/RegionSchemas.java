package dev.wright.input.read;

import static dev.wright.input.read.CommonColumns.curve;
import static dev.wright.input.read.CommonColumns.id;
import static dev.wright.input.read.CommonColumns.region;
import static dev.wright.input.read.CommonColumns.regions;
import static dev.wright.input.read.CommonColumns.series;
import static dev.wright.input.read.CommonColumns.slice;
import static dev.wright.input.read.CommonColumns.technology;
import static dev.wright.table.Column.number;
import static dev.wright.table.Column.text;
import static dev.wright.table.Range.ANY;
import static dev.wright.table.Range.FRACTION;
import static dev.wright.table.Range.NOT_NEGATIVE;
import static dev.wright.table.Range.POSITIVE;
import static dev.wright.table.Range.RATE;

import dev.wright.table.Column;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import java.util.List;

/** The columns of the tables in {@code regions} that describe the power system. */
final class RegionSchemas {
  static final Schema REGIONS =
      Schema.of(
              id("region", "Its name in every other table. Not `*`."),
              text("name").optional("`region`").means("Its name in reports."),
              text("groups")
                  .optional("none")
                  .means(
                      "Groups of regions that limits, budgets, finance and subsidies may name, with spaces between them."),
              number("reserve_margin", Range.between(0, 1000))
                  .optional("the setting")
                  .means("Replaces the setting `reserve_margin` here."))
          .keyedBy("region");

  static final Schema DEMAND =
      series(number("demand_twh", NOT_NEGATIVE).in("TWh").means("Electricity to supply."));

  static final Schema LOAD =
      Schema.of(
              region(),
              slice(),
              number("demand_share", FRACTION)
                  .means("Share of the year's energy. A region's shares sum to 1."),
              number("hours", POSITIVE.atMost(8784))
                  .optional("as in `data/slices.csv`")
                  .in("hours")
                  .means(
                      "The slice's hours a year in this region. A region's hours sum to 8760, and linked regions have the same."))
          .keyedBy("region", "slice");

  static final Schema AVAILABILITY =
      Schema.of(
              region(),
              technology(),
              slice(),
              number("availability", FRACTION).means("The most output per unit of capacity."))
          .keyedBy("region", "technology", "slice");

  static final Schema CAPITAL_COSTS =
      series(
          number("capex_per_kw", ANY)
              .in("currency/kW")
              .means("Added to the curves' prices. The sum must not be negative at the start."),
          technology());

  static final Schema EXISTING =
      series(
          number("capacity_gw", NOT_NEGATIVE).in("GW").means("What is left of it in that year."),
          technology());

  static final Schema FUEL_PRICES =
      series(
          number("price_per_mwh", ANY)
              .in("currency/MWh")
              .means("Per MWh of heat; 1 MWh is 3.6 GJ."),
          id("fuel", "A fuel of `data/fuels.csv`."));

  static final Schema LOCAL_STARTS =
      Schema.of(
              region(),
              curve(),
              number("start_gw", POSITIVE).in("GW").means("The region's experience at the start."),
              number("start_cost_per_kw", NOT_NEGATIVE)
                  .in("currency/kW")
                  .means("Its price at the start."))
          .keyedBy("region", "curve");

  static final Schema LINKS =
      Schema.of(
              id("from", "The region at one end."),
              id("to", "The region at the other."),
              number("existing_gw", NOT_NEGATIVE)
                  .optional("0")
                  .in("GW")
                  .means("What stands today. It stays."),
              number("loss", RATE)
                  .optional("0")
                  .means("The share of what is sent that does not arrive."),
              number("capex_per_kw", NOT_NEGATIVE)
                  .optional("it cannot grow")
                  .in("currency/kW")
                  .means("The cost of more. Needs `lifetime_years`."),
              number("lifetime_years", Range.above(0).atMost(10_000))
                  .optional("it cannot grow")
                  .in("years")
                  .means("How long a new part serves."),
              number("max_gw", NOT_NEGATIVE)
                  .optional("no limit")
                  .in("GW")
                  .means("The most capacity, the existing part included."),
              Column.year("first_year")
                  .optional("the first period")
                  .means("It can grow in periods that start from this year."))
          .keyedBy("from", "to");

  static final Schema FUEL_DEMAND =
      series(
          number("demand_twh", NOT_NEGATIVE).in("TWh").means("The fuel's heat, a year."),
          id("fuel", "A fuel of `data/fuels.csv`."));

  static final Schema ADJUSTMENT =
      Schema.of(
              regions(),
              id(
                  "technology",
                  "A technology; a group or `all`, whose building is summed; or `*` for each that no other row names."),
              number("growth_premium", Range.between(0, 1e6))
                  .optional("0")
                  .means(
                      "The premium on the last kW, over the yearly growth of building. At 5, growth of 10% costs about half of the base."),
              number("decline_premium", Range.between(0, 1e6))
                  .optional("0")
                  .means("The same for each kW by which building falls."),
              number("doubling_share", Range.between(1e-9, 1000))
                  .optional("no premium on the level")
                  .means(
                      "The share of demand that a year's building can supply when its last kW pays the base again. The premium is in proportion at other levels."),
              number("seed_share", Range.between(0, 1000))
                  .optional("0.001")
                  .means(
                      "Building that could supply this share of demand is added to both years when growth is measured, so that a technology can start from nothing."),
              number("base_per_kw", NOT_NEGATIVE)
                  .optional("as for the penalty")
                  .in("currency/kW")
                  .means("What the premiums multiply."),
              number("previous_gw_per_year", NOT_NEGATIVE)
                  .optional("the first period's growth and decline are free")
                  .in("GW")
                  .means("What was built in the year before the first period."),
              Column.year("from_year")
                  .optional("the first period")
                  .means("Periods that start from this year pay."))
          .keyedBy("region", "technology");

  static final Schema IMPORTS =
      series(
          number("net_imports_twh", ANY)
              .in("TWh")
              .means(
                  "Received less sent, and no more than demand. Imports count towards the reserve."));

  static final Schema GRADES =
      Schema.of(
              region(),
              id("input", "A kind of input, such as `hourly wind`."),
              Column.choice("grade", List.of("measured", "borrowed", "assumed"))
                  .means("Whether it is the region's own record, another place's, or neither."),
              text("basis").optional().means("What it is, or where it is borrowed from."),
              Column.integer("priority", Range.atLeast(1))
                  .optional("no need to replace it")
                  .means("Its place among the inputs to replace, from 1."))
          .keyedBy("region", "input");

  private RegionSchemas() {}
}
