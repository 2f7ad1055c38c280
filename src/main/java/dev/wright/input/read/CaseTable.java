package dev.wright.input.read;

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
import dev.wright.input.model.Limit;
import dev.wright.table.Cells;
import dev.wright.table.Column;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import java.util.Arrays;
import java.util.List;

/** The tables of a case. This one schema drives the reader, the patches and docs/inputs.md. */
// A Schema is immutable, though Error Prone cannot see that.
@SuppressWarnings("ImmutableEnumChecker")
public enum CaseTable {
  TECHNOLOGIES(
      "data/technologies.csv",
      true,
      "What is the same about a technology in every region.",
      Schema.of(
              id("technology", "Its name in every other table. Not `all` or `*`."),
              number("lifetime_years", Range.above(0).atMost(10_000))
                  .in("years")
                  .means("How long a build serves. It may be fractional."),
              text("groups")
                  .optional("none")
                  .means(
                      "Groups that limits may name, with spaces between them. Learning investment"
                          + " is reported for the group `emerging`."),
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
                      "Paid on output; by a store, on discharge; by a maker of fuel, on the electricity that it takes."),
              id("fuel", "A fuel of `data/fuels.csv`.").optional("none"),
              number("efficiency", Range.between(0.001, 1))
                  .optional("1")
                  .means(
                      "Electricity per unit of fuel, fuel made per unit of electricity, or a store's round trip."),
              number("capture_rate", FRACTION)
                  .optional("0")
                  .means("Share of the fuel's CO2 that is captured."),
              number("firm_share", FRACTION)
                  .optional("0")
                  .means("Share of capacity that counts towards the reserve margin."),
              number("storage_hours", NOT_NEGATIVE)
                  .optional("0")
                  .in("hours")
                  .means(
                      "Energy per unit of capacity. Above 0, the technology is a store, and has no fuel."),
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
          .keyedBy("technology")),
  SLICES(
      "data/slices.csv",
      true,
      "The parts of a year. The slices of one day, in file order, form one cycle of storage.",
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
          .keyedBy("slice")),
  FUELS(
      "data/fuels.csv",
      false,
      "Fuels, per MWh of heat. A MWh of electricity emits (co2 x (1 - capture) - uptake) / efficiency.",
      Schema.of(
              id("fuel", "Its name in every other table."),
              number("co2_t_per_mwh", ANY).in("t/MWh").means("CO2 from burning it."),
              number("uptake_t_per_mwh", NOT_NEGATIVE)
                  .optional("0")
                  .in("t/MWh")
                  .means("CO2 that growing it took from the air."))
          .keyedBy("fuel")),
  CURVES(
      "data/curves.csv",
      false,
      "Learning curves. With neither `steps` nor `breakpoints_gw`, Wright chooses steps that keep the price within 5% of the smooth curve.",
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
                  .means("Where the steps end. The last price continues past it: it is no cap."),
              integer("steps", Range.between(1, Cells.MAX_LIST_LENGTH))
                  .optional("chosen")
                  .means("Steps of equal capacity ratio. Needs `max_gw`."),
              numbers("breakpoints_gw", NOT_NEGATIVE)
                  .optional("chosen")
                  .in("GW")
                  .means("The end of each step, rising, with spaces between. Not with `steps`."))
          .keyedBy("curve")),
  COMPONENTS(
      "data/components.csv",
      false,
      "Which technologies are on which curves. A curve's spend is financed like its first technology here.",
      Schema.of(
              technology(),
              curve(),
              number("weight", NOT_NEGATIVE)
                  .means("It pays weight x the price, and adds weight x its builds to experience."))
          .keyedBy("technology", "curve")),
  INNOVATIONS(
      "data/innovations.csv",
      false,
      "Step changes in a curve's price that come from research, not from building.",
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
          .keyedBy("curve", "year")),
  OUTSIDE_EXPERIENCE(
      "data/outside_experience.csv",
      false,
      "Experience on a global curve that is gained outside the model, such as batteries for vehicles. It lowers the price and costs the plan nothing.",
      curveSeries(
          number("experience_gw", NOT_NEGATIVE)
              .in("GW")
              .means(
                  "All that has been built outside by that year, on top of `start_gw`. It never falls."))),
  REFERENCE_PRICES(
      "data/reference_prices.csv",
      false,
      "The price of a global curve on which a region pays for its dearer finance. With no rows, a first search supplies them.",
      curveSeries(
          number("price_per_kw", NOT_NEGATIVE)
              .in("currency/kW")
              .means("About the price that the curve will have in that year."))),
  REGIONS(
      "regions/regions.csv",
      true,
      "The regions.",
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
          .keyedBy("region")),
  DEMAND(
      "regions/demand.csv",
      true,
      "Yearly demand. Every region needs a row.",
      series(number("demand_twh", NOT_NEGATIVE).in("TWh").means("Electricity to supply."))),
  LOAD(
      "regions/load.csv",
      true,
      "How demand spreads over the year.",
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
          .keyedBy("region", "slice")),
  AVAILABILITY(
      "regions/availability.csv",
      true,
      "Where a technology exists, and what it can give. With no row it does not exist in the region; with any, it needs a value for every slice.",
      Schema.of(
              region(),
              technology(),
              slice(),
              number("availability", FRACTION).means("The most output per unit of capacity."))
          .keyedBy("region", "technology", "slice")),
  CAPITAL_COSTS(
      "regions/capital_costs.csv",
      false,
      "The part of the capital cost that does not learn; 0 with no row.",
      series(
          number("capex_per_kw", ANY)
              .in("currency/kW")
              .means("Added to the curves' prices. The sum must not be negative at the start."),
          technology())),
  EXISTING(
      "regions/existing.csv",
      false,
      "Today's fleet. Its last value holds for ever, so end with 0 for a fleet that retires.",
      series(
          number("capacity_gw", NOT_NEGATIVE).in("GW").means("What is left of it in that year."),
          technology())),
  FUEL_PRICES(
      "regions/fuel_prices.csv",
      false,
      "A fuel needs a price wherever a technology burns it, unless it is made from electricity.",
      series(
          number("price_per_mwh", ANY)
              .in("currency/MWh")
              .means("Per MWh of heat; 1 MWh is 3.6 GJ."),
          id("fuel", "A fuel of `data/fuels.csv`."))),
  CARBON_PRICES(
      "regions/carbon_prices.csv",
      false,
      "The price of emissions; 0 with no row.",
      series(number("price_per_t", ANY).in("currency/t").means("Per tonne of CO2."))),
  LOCAL_STARTS(
      "regions/curves.csv",
      false,
      "A region's own start on a local curve. The rest of the curve comes from `data/curves.csv`.",
      Schema.of(
              region(),
              curve(),
              number("start_gw", POSITIVE).in("GW").means("The region's experience at the start."),
              number("start_cost_per_kw", NOT_NEGATIVE)
                  .in("currency/kW")
                  .means("Its price at the start."))
          .keyedBy("region", "curve")),
  LIMITS(
      "regions/limits.csv",
      false,
      "Limits and targets. None holds before its first year. A share is of demand, and storage output is not generation.",
      Schema.of(
              id(
                  "region",
                  "A region, or `*` for each. A group of regions or `World` makes one limit on their sum."),
              id("technology", "A technology, a group or `all`."),
              choice("limit", Limit.KINDS).means("What is limited."),
              year(),
              number("value", ANY)
                  .means("In the unit that `limit` names. Only emissions may be negative."),
              id("label", "Tells apart independent limits of one kind on one subject.").optional(),
              Column.year("until_year")
                  .optional("no end")
                  .means("The last year in which the limit applies. One of its rows is enough."),
              number("excess_price", NOT_NEGATIVE)
                  .optional("it must be met")
                  .in("currency/unit")
                  .means(
                      "The limit may be missed at this price: per kW built, per kW-year of capacity, per MWh or per tonne."))
          .keyedBy("region", "technology", "limit", "label", "year")
          .withYearsAcross("value")),
  BUDGETS(
      "regions/budgets.csv",
      false,
      "Carbon budgets: the most net emissions over a window of years.",
      Schema.of(
              id(
                  "region",
                  "A region, or `*` for each. A group of regions or `World` makes one budget for their sum."),
              Column.year("from_year").means("The first year that counts."),
              Column.year("until_year").means("The last year that counts."),
              number("emissions_mt", ANY)
                  .in("Mt")
                  .means("The budget for all of those years together."))
          .keyedBy("region", "from_year", "until_year")),
  FINANCE(
      "regions/finance.csv",
      false,
      "The cost of capital; the discount rate where there is no row. The rows that name a region most closely apply, and of those the ones that name the technology most closely.",
      Schema.of(
              regions(),
              technologies(),
              year(),
              number("cost_of_capital", FRACTION)
                  .means("Real, a year, for the builds of that year."))
          .keyedBy("region", "technology", "year")
          .withYearsAcross("cost_of_capital")),
  SUBSIDIES(
      "regions/subsidies.csv",
      false,
      "Grants and payments for new plant. The rows that apply are chosen as for the cost of capital, and add up where their years overlap.",
      Schema.of(
              regions(),
              technologies(),
              Column.year("from_year")
                  .means("Builds of periods that start from this year qualify."),
              Column.year("until_year").means("So do those that start up to this year."),
              number("grant_per_kw", NOT_NEGATIVE)
                  .optional("0")
                  .in("currency/kW")
                  .means("Paid towards the capital cost."),
              number("payment_per_mwh", NOT_NEGATIVE)
                  .optional("0")
                  .in("currency/MWh")
                  .means(
                      "Paid on all that the plant could make. Only for plant that burns, stores and makes nothing."),
              number("payment_years", POSITIVE)
                  .optional("its life")
                  .in("years")
                  .means("How long a build is paid, and never longer than its life."))
          .keyedBy("region", "technology", "from_year", "until_year")),
  LINKS(
      "regions/links.csv",
      false,
      "Interconnectors. A link works both ways, and slices of one name are the same hours at both ends.",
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
          .keyedBy("from", "to")),
  FUEL_DEMAND(
      "regions/fuel_demand.csv",
      false,
      "Demand for a fuel outside the power sector, such as hydrogen for industry.",
      series(
          number("demand_twh", NOT_NEGATIVE).in("TWh").means("The fuel's heat, a year."),
          id("fuel", "A fuel of `data/fuels.csv`.")));

  private final String file;
  private final boolean required;
  private final String meaning;
  private final Schema schema;

  CaseTable(String file, boolean required, String meaning, Schema schema) {
    this.file = file;
    this.required = required;
    this.meaning = meaning;
    this.schema = schema;
  }

  /** Its path inside a case, such as {@code regions/demand.csv}. */
  public String file() {
    return file;
  }

  public Schema schema() {
    return schema;
  }

  public boolean required() {
    return required;
  }

  public String meaning() {
    return meaning;
  }

  public static List<String> files() {
    return Arrays.stream(values()).map(CaseTable::file).toList();
  }

  private static Schema series(Column value) {
    return Schema.of(region(), year(), value)
        .keyedBy("region", "year")
        .withYearsAcross(value.name());
  }

  private static Schema series(Column value, Column subject) {
    return Schema.of(region(), subject, year(), value)
        .keyedBy("region", subject.name(), "year")
        .withYearsAcross(value.name());
  }

  private static Schema curveSeries(Column value) {
    return Schema.of(curve(), year(), value).keyedBy("curve", "year").withYearsAcross(value.name());
  }

  private static Column regions() {
    return id("region", "A region, a group of regions for each of them, or `*`.");
  }

  private static Column technologies() {
    return id("technology", "A technology, a group or `*`.");
  }

  private static Column id(String name, String meaning) {
    return Column.name(name).means(meaning);
  }

  private static Column region() {
    return id("region", "A region, or `*`.");
  }

  private static Column slice() {
    return id("slice", "A slice, or `*`.");
  }

  private static Column technology() {
    return id("technology", "A technology of `data/technologies.csv`.");
  }

  private static Column curve() {
    return id("curve", "A curve of `data/curves.csv`.");
  }

  private static Column year() {
    return Column.year("year").means("The year of the value.");
  }
}
