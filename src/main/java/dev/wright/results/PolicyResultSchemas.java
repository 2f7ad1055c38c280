package dev.wright.results;

import static dev.wright.results.ResultColumns.FROM;
import static dev.wright.results.ResultColumns.REGION;
import static dev.wright.results.ResultColumns.SLICE;
import static dev.wright.results.ResultColumns.TECHNOLOGY;
import static dev.wright.results.ResultColumns.TO;
import static dev.wright.results.ResultColumns.YEAR;
import static dev.wright.results.ResultColumns.figure;
import static dev.wright.results.ResultColumns.maybe;
import static dev.wright.results.ResultColumns.word;

import dev.wright.results.ResultTable.Layout;
import dev.wright.table.Column;

/** The columns of the result tables on constraints, policies, trade and fuels. */
final class PolicyResultSchemas {
  private static final Column RULE = word("rule", "The constraint, such as `max_capacity_gw`");
  private static final Column LABEL = word("label", "The limit's own label").optional();

  static final Layout BINDING =
      new Layout(
          "The constraints that bind: limits, `carbon_budget`, `max_link_gw`, `build_rate` and `penalty`. The region and technology may be groups. A limit that is met only by chance is left out. Where two hold back the same thing, one shows the saving of easing both.",
          RULE,
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("shadow_price", "`unit`", "What easing it by one unit would save, undiscounted"),
          word("unit", "The unit of the shadow price").optional(),
          maybe("value", "", "The constraint's own value"),
          LABEL);

  static final Layout LIMITED =
      new Layout(
          "New capacity that an input decided: a hard limit on capacity, new capacity, generation or share is met exactly, or the build rate binds.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("new_gw", "GW", "Built in the period"),
          RULE,
          LABEL);

  static final Layout BUDGETS =
      new Layout(
          "The use of each carbon budget.",
          REGION,
          Column.year("from_year"),
          Column.year("until_year"),
          YEAR,
          figure("budget_mt", "Mt CO2", "The whole budget"),
          figure("spent_mt", "Mt CO2", "Used by the end of the period"),
          maybe("carbon_price_per_t", "money/t", "Implied by this budget alone"));

  static final Layout EXCESS =
      new Layout(
          "The soft constraints that are exceeded. Figures for a build limit are the whole period's, and the others a year's.",
          RULE,
          REGION,
          TECHNOLOGY,
          YEAR,
          LABEL,
          figure("excess", "`unit`", "The amount beyond the limit"),
          word("unit", "GW, TWh or Mt"),
          figure("excess_price", "", "The limit's price, per kW, MWh or t"),
          figure("cost_million", "million", "The excess at that price"));

  static final Layout RETIREMENT =
      new Layout(
          "Early retirement of the existing fleet.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("closing_gw", "GW", "Retired early in the period"),
          figure("closed_gw", "GW", "Retired so far, that would otherwise still stand"),
          figure("kept_gw", "GW", "Still in service"));

  static final Layout SUBSIDIES =
      new Layout(
          "The public cost of grants and payments.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("supported_gw", "GW", "Built with support in the period"),
          figure("grants_million", "million", "Paid out on that capacity"),
          figure("payments_million", "million", "Paid out in each year"),
          figure(
              "public_cost_million",
              "million",
              "A year's payments and annualised grants, as the objective counts them"),
          figure("present_value_million", "million", "The whole period's, discounted"));

  static final Layout LINKS =
      new Layout(
          "The capacity of interconnectors.",
          FROM,
          TO,
          YEAR,
          figure("new_gw", "GW", "Built in the period"),
          figure("capacity_gw", "GW", "In service"));

  static final Layout TRADE =
      new Layout(
          "Yearly trade, with a row for each direction.",
          FROM,
          TO,
          YEAR,
          figure("sent_twh", "TWh", "Before losses"),
          figure("received_twh", "TWh", "After losses"));

  static final Layout FLOWS =
      new Layout(
          "Trade in each time slice, without the rows that are zero.",
          FROM,
          TO,
          YEAR,
          SLICE,
          figure("sent_gw", "GW", "Before losses"));

  static final Layout FUELS =
      new Layout(
          "The balance of each fuel that is made from electricity or demanded elsewhere.",
          REGION,
          Column.name("fuel"),
          YEAR,
          figure("made_twh", "TWh", "Made from electricity"),
          figure("bought_twh", "TWh", "Bought at the input price"),
          figure("burned_twh", "TWh", "Burned in power stations"),
          figure("demand_twh", "TWh", "Demanded outside the power sector"),
          maybe("price_per_mwh", "money/MWh", "The fuel's marginal cost"));

  static final Layout FUEL_MAKING =
      new Layout(
          "The operation of plant that makes fuel, such as electrolysers.",
          REGION,
          TECHNOLOGY,
          YEAR,
          figure("electricity_twh", "TWh", "Electricity taken"),
          figure("made_twh", "TWh", "Fuel made"));

  private PolicyResultSchemas() {}
}
