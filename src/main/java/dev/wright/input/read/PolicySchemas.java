package dev.wright.input.read;

import static dev.wright.input.read.CommonColumns.id;
import static dev.wright.input.read.CommonColumns.regions;
import static dev.wright.input.read.CommonColumns.series;
import static dev.wright.input.read.CommonColumns.technologies;
import static dev.wright.input.read.CommonColumns.year;
import static dev.wright.table.Column.choice;
import static dev.wright.table.Column.number;
import static dev.wright.table.Range.ANY;
import static dev.wright.table.Range.FRACTION;
import static dev.wright.table.Range.NOT_NEGATIVE;
import static dev.wright.table.Range.POSITIVE;

import dev.wright.input.model.Limit;
import dev.wright.table.Column;
import dev.wright.table.Schema;

/** The columns of the tables in {@code regions} that state a policy. */
final class PolicySchemas {
  static final Schema CARBON_PRICES =
      series(number("price_per_t", ANY).in("currency/t").means("Per tonne of CO2."));

  static final Schema LIMITS =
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
                      "Makes it a soft constraint, which may be violated at this price: per kW built, per kW-year of capacity, per MWh or per tonne."))
          .keyedBy("region", "technology", "limit", "label", "year")
          .measuring("value", "limit")
          .withYearsAcross("value");

  static final Schema BUDGETS =
      Schema.of(
              id(
                  "region",
                  "A region, or `*` for each. A group of regions or `World` makes one budget for their sum."),
              Column.year("from_year").means("The first year that counts."),
              Column.year("until_year").means("The last year that counts."),
              number("emissions_mt", ANY)
                  .in("Mt")
                  .means("The budget for all of those years together."))
          .keyedBy("region", "from_year", "until_year");

  static final Schema FINANCE =
      Schema.of(
              regions(),
              technologies(),
              year(),
              number("cost_of_capital", FRACTION)
                  .means("Real, a year, for plant built in that year."))
          .keyedBy("region", "technology", "year")
          .withYearsAcross("cost_of_capital");

  static final Schema SUBSIDIES =
      Schema.of(
              regions(),
              technologies(),
              Column.year("from_year")
                  .means("Plant built in periods that start from this year qualifies."),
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
          .keyedBy("region", "technology", "from_year", "until_year");

  private PolicySchemas() {}
}
