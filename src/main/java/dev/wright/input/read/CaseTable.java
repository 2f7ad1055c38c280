package dev.wright.input.read;

import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.util.Arrays;
import java.util.List;

/**
 * The tables of a case. This one schema drives the reader, the patches and
 * docs/reference/inputs.md.
 */
// A Schema is immutable, though Error Prone cannot see that.
@SuppressWarnings("ImmutableEnumChecker")
public enum CaseTable {
  TECHNOLOGIES(
      "data/technologies.csv",
      true,
      "What is the same about a technology in every region.",
      DataSchemas.TECHNOLOGIES),
  SLICES(
      "data/slices.csv",
      true,
      "The parts of a year. The slices of one day, in file order, form one cycle of storage.",
      DataSchemas.SLICES),
  FUELS(
      "data/fuels.csv",
      false,
      "Fuels, per MWh of heat. A MWh of electricity emits (co2 x (1 - capture) - uptake) / efficiency.",
      DataSchemas.FUELS),
  CURVES(
      "data/curves.csv",
      false,
      "Learning curves. With neither `steps` nor `breakpoints_gw`, Wright chooses piecewise-linear segments that keep the price within 5% of the smooth curve.",
      DataSchemas.CURVES),
  COMPONENTS(
      "data/components.csv",
      false,
      "Which technologies are on which curves. A curve's spend is financed like its first technology here.",
      DataSchemas.COMPONENTS),
  INNOVATIONS(
      "data/innovations.csv",
      false,
      "Step changes in a curve's price that come from research, not from building.",
      DataSchemas.INNOVATIONS),
  OUTSIDE_EXPERIENCE(
      "data/outside_experience.csv",
      false,
      "Experience on a global curve that is gained outside the model, such as batteries for vehicles. It lowers the price and costs the plan nothing.",
      DataSchemas.OUTSIDE_EXPERIENCE),
  REFERENCE_PRICES(
      "data/reference_prices.csv",
      false,
      "The price of a global curve on which a region pays for its dearer finance. With no rows, a first search supplies them.",
      DataSchemas.REFERENCE_PRICES),
  UNCERTAINTY(
      "data/uncertainty.csv",
      false,
      "Optional. The distributions of `wright study odds`. The row that names something most closely applies, and no ordinary run depends on it.",
      DataSchemas.UNCERTAINTY),
  REGIONS("regions/regions.csv", true, "The regions.", RegionSchemas.REGIONS),
  DEMAND(
      "regions/demand.csv", true, "Yearly demand. Every region needs a row.", RegionSchemas.DEMAND),
  LOAD("regions/load.csv", true, "How demand spreads over the year.", RegionSchemas.LOAD),
  AVAILABILITY(
      "regions/availability.csv",
      true,
      "Where a technology exists, and what it can give. With no row it does not exist in the region; with any, it needs a value for every slice.",
      RegionSchemas.AVAILABILITY),
  CAPITAL_COSTS(
      "regions/capital_costs.csv",
      false,
      "The part of the capital cost that does not learn; 0 with no row.",
      RegionSchemas.CAPITAL_COSTS),
  EXISTING(
      "regions/existing.csv",
      false,
      "Today's fleet. Its last value holds for ever, so end with 0 for a fleet that retires.",
      RegionSchemas.EXISTING),
  FUEL_PRICES(
      "regions/fuel_prices.csv",
      false,
      "A fuel needs a price wherever a technology burns it, unless it is made from electricity.",
      RegionSchemas.FUEL_PRICES),
  CARBON_PRICES(
      "regions/carbon_prices.csv",
      false,
      "The price of emissions; 0 with no row.",
      PolicySchemas.CARBON_PRICES),
  LOCAL_STARTS(
      "regions/curves.csv",
      false,
      "A region's own start on a local curve. The rest of the curve comes from `data/curves.csv`.",
      RegionSchemas.LOCAL_STARTS),
  LIMITS(
      "regions/limits.csv",
      false,
      "Limits and targets. None holds before its first year. A share is of demand, and storage output is not generation.",
      PolicySchemas.LIMITS),
  BUDGETS(
      "regions/budgets.csv",
      false,
      "Carbon budgets: the most net emissions over a window of years.",
      PolicySchemas.BUDGETS),
  FINANCE(
      "regions/finance.csv",
      false,
      "The cost of capital; the discount rate where there is no row. The rows that name a region most closely apply, and of those the ones that name the technology most closely.",
      PolicySchemas.FINANCE),
  SUBSIDIES(
      "regions/subsidies.csv",
      false,
      "Grants and payments for new plant. The rows that apply are chosen as for the cost of capital, and add up where their years overlap.",
      PolicySchemas.SUBSIDIES),
  LINKS(
      "regions/links.csv",
      false,
      "Interconnectors. A link works both ways, and slices of one name are the same hours at both ends.",
      RegionSchemas.LINKS),
  FUEL_DEMAND(
      "regions/fuel_demand.csv",
      false,
      "Demand for a fuel outside the power sector, such as hydrogen for industry.",
      RegionSchemas.FUEL_DEMAND),
  ADJUSTMENT(
      "regions/adjustment.csv",
      false,
      "Adjustment costs: premiums on the growth, the decline and the level of building. The rows that name a technology most closely apply, and of those the one that names the region most closely.",
      RegionSchemas.ADJUSTMENT),
  IMPORTS(
      "regions/imports.csv",
      false,
      "Optional. Trade with places outside the case, which is held as given. It follows the load, and has no cost or emissions.",
      RegionSchemas.IMPORTS),
  GRADES(
      "regions/grades.csv",
      false,
      "Optional. What each kind of input rests on. The report shows it, and the plan does not depend on it.",
      RegionSchemas.GRADES);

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

  /** Its sheet in a case's workbook, such as {@code demand}. */
  public String sheet() {
    return this == LOCAL_STARTS ? "regional_curves" : file.replaceAll(".*/|\\.csv", "");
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

  /**
   * The table of a case that lacks it, with an error if it is required.
   *
   * @param misnamed whether it is there under a wrong name, which has had its error
   */
  Table absent(Place place, boolean misnamed, Problems problems) {
    if (required && !misnamed) {
      problems.error(
          place.problem(
              place.inSheet() ? "no such sheet" : "no such file", "Every case needs it."));
    }
    return new Table(place.file(), schema, List.of(), !required && !misnamed);
  }

  public static List<String> files() {
    return Arrays.stream(values()).map(CaseTable::file).toList();
  }
}
