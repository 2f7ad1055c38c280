package dev.wright.report;

import dev.wright.table.Column;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The tables of a result. A column that ends in a question mark may have empty cells or be absent,
 * and an {@code OPTIONAL} table may be absent: from an older result, or a case with no use for it.
 */
enum ResultTable {
  CAPACITY("region technology year new_gw capacity_gw"),
  GENERATION("region technology year generation_twh share?"),
  STORAGE("region technology year charge_twh discharge_twh"),
  CURTAILMENT("region technology year available_twh curtailment_twh", Presence.OPTIONAL),
  BALANCE(
      "region year demand_twh generation_twh storage_loss_twh? unserved_twh? price_per_mwh?"
          + " reserve_price_per_kw_year? full_price_per_mwh?"),
  DISPATCH("region technology year slice output_gw charge_gw?"),
  PRICES("region year slice price_per_mwh? hours load_gw unserved_gw?"),
  COSTS("region technology year capex_per_kw lcoe_per_mwh? capacity_factor?"),
  LEARNING("curve region year experience_gw price_per_kw smooth_price_per_kw scope"),
  STEPS("curve region step from_gw to_gw? price_per_kw"),
  EMISSIONS("region year emissions_mt"),
  SYSTEM_COSTS("region year part cost_million present_value_million?"),
  BINDING("rule region technology year shadow_price unit? value? label?"),
  LEARNING_INVESTMENT(
      "technology year new_gw cost_million? market_value_million? investment_million?"),
  ALTERNATIVES(
      "alternative extra_cost_million extra_cost_share? year technology capacity_gw found_by?"),
  PROGRESS("seconds phase cost_million? bound_million? gap?");

  enum Presence {
    REQUIRED,
    OPTIONAL
  }

  private static final Set<String> NAMES =
      Set.of(
          "region technology slice curve scope part rule unit label found_by phase".split(" ", -1));

  private final String layout;
  private final Presence presence;

  ResultTable(String layout) {
    this(layout, Presence.REQUIRED);
  }

  ResultTable(String layout, Presence presence) {
    this.layout = layout;
    this.presence = presence;
  }

  boolean isOptional() {
    return presence == Presence.OPTIONAL;
  }

  /** The file's name without its extension. */
  String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<String> header() {
    return List.of(layout.replace("?", "").split(" ", -1));
  }

  Schema schema() {
    return Schema.of(Arrays.stream(layout.split(" ", -1)).map(ResultTable::column).toList())
        .ignoringOtherColumns();
  }

  private static Column column(String written) {
    String name = written.replace("?", "");
    Column column = NAMES.contains(name) ? Column.name(name) : Column.number(name, Range.ANY);
    return written.endsWith("?") ? column.optional() : column;
  }
}
