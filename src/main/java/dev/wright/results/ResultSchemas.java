package dev.wright.results;

import static dev.wright.results.ResultColumns.CURVE;
import static dev.wright.results.ResultColumns.REGION;
import static dev.wright.results.ResultColumns.SLICE;
import static dev.wright.results.ResultColumns.TECHNOLOGY;
import static dev.wright.results.ResultColumns.YEAR;
import static dev.wright.results.ResultColumns.figure;
import static dev.wright.results.ResultColumns.maybe;
import static dev.wright.results.ResultColumns.word;

import dev.wright.results.ResultTable.Layout;
import dev.wright.table.Column;
import dev.wright.table.Range;

/** The columns of the result tables on quantities, costs and the solver's work. */
final class ResultSchemas {
  static final Layout CAPACITY =
      new Layout(
          "New and installed capacity.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("new_gw", "GW", "Built in the whole period"),
          figure("capacity_gw", "GW", "In service, as a mean over the period"));

  static final Layout GENERATION =
      new Layout(
          "The output of generators. Storage has its own table.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("generation_twh", "TWh", "Generated, after curtailment"),
          maybe("share", "", "Of the region's generation, so that shares add up to 1"));

  static final Layout STORAGE =
      new Layout(
          "The operation of storage.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("charge_twh", "TWh", "Taken from the grid"),
          figure("discharge_twh", "TWh", "Returned to the grid"));

  static final Layout CURTAILMENT =
      new Layout(
          "Generators that burn no fuel. Those with the same running cost share curtailment in proportion to their availability in each time slice.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("available_twh", "TWh", "Possible output, within any `max_capacity_factor`"),
          figure("curtailment_twh", "TWh", "Available but not generated"));

  static final Layout BALANCE =
      new Layout(
          "Each region's yearly balance and prices: generation + net imports + unserved = demand + storage loss + fuel making. A year with no demand or generation has no price.",
          REGION,
          YEAR,
          figure("demand_twh", "TWh", "Demand for electricity"),
          figure("generation_twh", "TWh", "The output of all generators"),
          maybe("storage_loss_twh", "TWh", "Charge less discharge"),
          maybe("unserved_twh", "TWh", "Demand that is not met"),
          maybe("price_per_mwh", "money/MWh", "The load-weighted mean energy price"),
          maybe(
              "reserve_price_per_kw_year",
              "money/kW-year",
              "The cost of one more kW of firm capacity"),
          maybe(
              "full_price_per_mwh",
              "money/MWh",
              "The cost of one more MWh of demand, with the reserve and share targets that it brings"),
          maybe("net_imports_twh", "TWh", "Received less sent"),
          maybe("fuel_making_twh", "TWh", "Electricity used to make fuel"));

  static final Layout DISPATCH =
      new Layout(
          "Operation in each time slice, without the rows that are all zero.",
          REGION,
          TECHNOLOGY,
          YEAR,
          SLICE,
          figure("output_gw", "GW", "Generation or discharge"),
          maybe("charge_gw", "GW", "Charging, or the load of making fuel"));

  static final Layout PRICES =
      new Layout(
          "Load and prices in each time slice.",
          REGION,
          YEAR,
          SLICE,
          maybe("price_per_mwh", "money/MWh", "The marginal cost of energy"),
          figure("hours", "h", "The hours of a year in the slice"),
          figure("load_gw", "GW", "Demand"),
          maybe("unserved_gw", "GW", "Demand that is not met"));

  static final Layout COSTS =
      new Layout(
          "Cost paths, wherever a technology is available, whether or not it is built.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("capex_per_kw", "money/kW", "The capital cost after the period's learning"),
          maybe(
              "lcoe_per_mwh",
              "money/MWh",
              "The levelised cost at that year's fuel prices, carbon price and cost of capital, before subsidies. For storage it leaves out the cost of charging. A fuel maker has none"),
          maybe(
              "capacity_factor",
              "",
              "That of the LCOE: mean availability, within any `max_capacity_factor`. Storage makes one full cycle a day as far as it has the hours to charge, or one in each `cycle_hours` where the slices of a longer cycle average over 12 hours"));

  static final Layout VALUE =
      new Layout(
          "What one more kW would earn at the plan's prices, whether or not any is built.",
          REGION,
          TECHNOLOGY,
          YEAR,
          maybe(
              "capacity_factor",
              "",
              "What it would run. A generator that burns nothing counts all its available output, so curtailment lowers its value"),
          maybe(
              "value_per_mwh",
              "money/MWh",
              "Revenue from energy, firm capacity and targets in that year. A fuel maker's is per MWh of fuel"),
          maybe("energy_per_kw_year", "money/kW-year", "Sales at the time slices' prices"),
          maybe("firm_per_kw_year", "money/kW-year", "Its capacity credit at the reserve price"),
          maybe(
              "targets_per_kw_year",
              "money/kW-year",
              "The shadow prices of the minimum shares and generation that it counts towards"),
          maybe(
              "running_per_kw_year",
              "money/kW-year",
              "O&M, fuel, electricity taken, the carbon tax and the implied carbon price"),
          maybe(
              "lifetime_value_per_mwh",
              "money/MWh",
              "The discounted mean value over its life, to set beside the LCOE"),
          figure("capex_per_kw", "money/kW", "The capital cost, as in `costs.csv`"),
          maybe(
              "break_even_per_kw",
              "money/kW",
              "The capital cost that revenue less running costs repays. It is negative if revenue does not cover O&M"),
          maybe("subsidy_per_kw", "money/kW", "What grants and payments add to the break-even"),
          maybe(
              "limits_per_kw",
              "money/kW",
              "What the shadow prices of other limits and of the penalty add. A full resource subtracts, and a forced build adds"),
          word("rule", "A hard maximum that has no room for more, or `build_rate`").optional());

  static final Layout LEARNING =
      new Layout(
          "The path along each learning curve. A global curve's region is `World`.",
          CURVE,
          REGION,
          YEAR,
          figure("experience_gw", "GW", "Cumulative capacity, with the period's own"),
          figure("price_per_kw", "money/kW", "The price of the segment reached"),
          figure("smooth_price_per_kw", "money/kW", "The price on the smooth curve"),
          word("scope", "`global` or `local`"),
          maybe("outside_experience_gw", "GW", "Gained outside the model"));

  static final Layout STEPS =
      new Layout(
          "The piecewise-linear segments of each learning curve, before any innovation.",
          CURVE,
          REGION,
          Column.integer("step", Range.ANY).means("The segment's number, from 1"),
          figure("from_gw", "GW", "The cumulative capacity at its start"),
          maybe("to_gw", "GW", "The cumulative capacity at its end"),
          figure("price_per_kw", "money/kW", "The smooth curve's mean over it"));

  static final Layout EMISSIONS =
      new Layout(
          "Emissions and carbon prices.",
          REGION,
          YEAR,
          figure("emissions_mt", "Mt CO2", "Net of capture and of uptake by biomass"),
          maybe("carbon_price_per_t", "money/t", "The carbon tax"),
          maybe(
              "implied_carbon_price_per_t",
              "money/t",
              "The further tax that would replace the carbon budgets and the caps on all emissions"));

  static final Layout SYSTEM_COSTS =
      new Layout(
          "The system cost by part. The present values and the summary's `unreported_cost_million` add up to the objective. Each end of a link pays half of it, and the regions under a shared soft constraint pay in proportion to demand.",
          REGION,
          YEAR,
          word("part", "One of the summary's `cost_parts_million`"),
          figure(
              "cost_million",
              "million",
              "The period's mean yearly cost, with capital as annuities"),
          maybe("present_value_million", "million", "The whole period's cost, discounted"));

  static final Layout LEARNING_INVESTMENT =
      new Layout(
          "For the group `emerging`, or with no such group for every technology that learns. Each period's new capacity is followed through its life within the horizon, and discounted to the end of the year of building.",
          TECHNOLOGY,
          YEAR,
          figure("new_gw", "GW", "Built in the period, in all regions"),
          maybe("cost_million", "million", "Capital as paid, O&M, fuel and carbon"),
          maybe("market_value_million", "million", "Revenue from energy and firm capacity"),
          maybe("investment_million", "million", "Cost less market value, or 0"));

  static final Layout ALTERNATIVES =
      new Layout(
          "Up to 12 feasible plans within 2% of the least cost found, which the search met. In each, some technology's capacity differs from that of every earlier plan by a quarter, and by a thousandth of all capacity.",
          Column.integer("alternative", Range.ANY).means("0 is the plan itself"),
          figure("extra_cost_million", "million", "Its cost above the plan's"),
          maybe("extra_cost_share", "", "The same, as a share of the plan's cost"),
          YEAR.means("2050, or the last reported period before it"),
          TECHNOLOGY,
          figure("capacity_gw", "GW", "In all regions"),
          word("found_by", "The step of the search that met it").optional());

  static final Layout NOISE =
      new Layout(
          "Written only by `compare --solve`: how much near-equal plans differ.",
          REGION.means("Empty for the world").optional(),
          YEAR,
          figure("generation_twh", "TWh", "The largest spread of any one technology"),
          figure("capacity_gw", "GW", "The largest spread of any one technology"));

  static final Layout PROGRESS =
      new Layout(
          "The solver's progress. It holds times, so it is the one table that differs between two runs.",
          figure("seconds", "s", "Since the solver began"),
          word("phase", "The solver's stage"),
          maybe("cost_million", "million", "The best plan's cost"),
          maybe("bound_million", "million", "The proved lower bound"),
          maybe("gap", "", "(cost - bound) / cost"));

  private ResultSchemas() {}
}
