package dev.wright.results;

import dev.wright.table.Column;
import dev.wright.table.Schema;
import java.util.List;
import java.util.Locale;

/** The tables of a result. Writers, readers, the workbook and the reference all follow this. */
// Schemas are immutable, though Error Prone cannot see that.
@SuppressWarnings("ImmutableEnumChecker")
public enum ResultTable {
  CAPACITY(Presence.ALWAYS, ResultSchemas.CAPACITY),
  GENERATION(Presence.ALWAYS, ResultSchemas.GENERATION),
  STORAGE(Presence.ALWAYS, ResultSchemas.STORAGE),
  CURTAILMENT(Presence.NEWER, ResultSchemas.CURTAILMENT),
  BALANCE(Presence.ALWAYS, ResultSchemas.BALANCE),
  DISPATCH(Presence.ALWAYS, ResultSchemas.DISPATCH),
  PRICES(Presence.ALWAYS, ResultSchemas.PRICES),
  COSTS(Presence.ALWAYS, ResultSchemas.COSTS),
  VALUE(Presence.NEWER, ResultSchemas.VALUE),
  LEARNING(Presence.ALWAYS, ResultSchemas.LEARNING),
  STEPS(Presence.ALWAYS, ResultSchemas.STEPS),
  EMISSIONS(Presence.ALWAYS, ResultSchemas.EMISSIONS),
  SYSTEM_COSTS(Presence.ALWAYS, ResultSchemas.SYSTEM_COSTS),
  BINDING(Presence.ALWAYS, PolicyResultSchemas.BINDING),
  LIMITED(Presence.NEWER, PolicyResultSchemas.LIMITED),
  BUDGETS(Presence.WHERE_USED, PolicyResultSchemas.BUDGETS),
  EXCESS(Presence.WHERE_USED, PolicyResultSchemas.EXCESS),
  RETIREMENT(Presence.WHERE_USED, PolicyResultSchemas.RETIREMENT),
  SUBSIDIES(Presence.WHERE_USED, PolicyResultSchemas.SUBSIDIES),
  LINKS(Presence.WHERE_USED, PolicyResultSchemas.LINKS),
  TRADE(Presence.WHERE_USED, PolicyResultSchemas.TRADE),
  FLOWS(Presence.WHERE_USED, PolicyResultSchemas.FLOWS),
  FUELS(Presence.WHERE_USED, PolicyResultSchemas.FUELS),
  FUEL_MAKING(Presence.WHERE_USED, PolicyResultSchemas.FUEL_MAKING),
  LEARNING_INVESTMENT(Presence.ALWAYS, ResultSchemas.LEARNING_INVESTMENT),
  ALTERNATIVES(Presence.ALWAYS, ResultSchemas.ALTERNATIVES),
  NOISE(Presence.NEWER, ResultSchemas.NOISE),
  PROGRESS(Presence.ALWAYS, ResultSchemas.PROGRESS);

  /** Which results have a table's file. */
  public enum Presence {
    ALWAYS,
    /** An older result lacks it, so that its figures are unknown. */
    NEWER,
    /** Only a run that gives it rows has it. In any other, its quantities are zero. */
    WHERE_USED
  }

  /** What a table holds. A column that an older result may lack is optional. */
  record Layout(String meaning, List<Column> columns) {
    Layout(String meaning, Column... columns) {
      this(meaning, List.of(columns));
    }
  }

  private final Presence presence;
  private final Layout layout;
  private final Schema schema;

  ResultTable(Presence presence, Layout layout) {
    this.presence = presence;
    this.layout = layout;
    schema = Schema.of(layout.columns()).ignoringOtherColumns();
  }

  public Presence presence() {
    return presence;
  }

  /** The file's name without its extension. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String file() {
    return title() + ".csv";
  }

  public String meaning() {
    return layout.meaning();
  }

  public List<Column> columns() {
    return layout.columns();
  }

  public List<String> header() {
    return columns().stream().map(Column::name).toList();
  }

  public Schema schema() {
    return schema;
  }
}
