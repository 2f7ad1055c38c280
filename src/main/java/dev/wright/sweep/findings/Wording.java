package dev.wright.sweep.findings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseTable;
import dev.wright.sweep.design.Change;
import dev.wright.sweep.design.Factor;
import dev.wright.sweep.design.LeverInput;
import dev.wright.table.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a sweep's technologies, groups and inputs are called. */
public record Wording(UnaryOperator<String> subjects, Function<Factor, Quantity> inputs) {
  /** For the terminal and the summary: what the user would type to run a point again. */
  static final Wording AS_TYPED = new Wording(id -> id, input -> new Quantity(input.name(), ""));

  private static final String MONEY = "¤";

  /** Columns and settings end in their unit. */
  private static final Map<String, String> UNITS =
      Map.ofEntries(
          Map.entry("per_kw_year", MONEY + "/kW/year"),
          Map.entry("per_kw", MONEY + "/kW"),
          Map.entry("t_per_mwh", "t/MWh"),
          Map.entry("per_mwh", MONEY + "/MWh"),
          Map.entry("per_t", MONEY + "/t"),
          Map.entry("million", "million " + MONEY),
          Map.entry("gw_per_year", "GW/year"),
          Map.entry("gw", "GW"),
          Map.entry("twh", "TWh"),
          Map.entry("mt", "Mt"),
          Map.entry("years", "years"),
          Map.entry("hours", "hours"));

  private static final Pattern WITH_UNIT =
      Pattern.compile("(.+?)_(" + String.join("|", UNITS.keySet()) + ")");
  private static final Pattern FRACTION =
      Pattern.compile(
          "(.*[_.])?(rate|share|margin|premium|efficiency|availability|reduction|capacity_factor|cost_of_capital|loss)");

  /** For a page about a case. */
  public static Wording of(CaseFiles files) {
    return inWords(
        files.table(CaseTable.TECHNOLOGIES).rows().stream()
            .filter(row -> row.has("name"))
            .collect(
                Collectors.toMap(
                    row -> Names.fold(row.text("technology")), row -> row.text("name"))),
        files.check().settings().currency());
  }

  /**
   * For a page.
   *
   * @param names those that the case gives its technologies, by folded id
   */
  static Wording inWords(Map<String, String> names, String currency) {
    UnaryOperator<String> subjects = id -> names.getOrDefault(Names.fold(id), Names.inWords(id));
    return new Wording(subjects, input -> describe(input, subjects, currency));
  }

  public String subject(String id) {
    return subjects.apply(id);
  }

  Quantity input(Factor input) {
    return inputs.apply(input);
  }

  private static Quantity describe(Factor input, UnaryOperator<String> subjects, String currency) {
    if (input.change() instanceof LeverInput lever) {
      boolean named = !input.name().equals(lever.defaultName());
      return new Quantity(
          named ? Names.inWords(input.name()) : lever.title(), lever.field().unit(), false);
    }
    List<String> keys = List.of(input.change().defaultName());
    List<String> rows = new ArrayList<>();
    boolean scales = false;
    if (input.change() instanceof Change.Cells cells) {
      scales = cells.verb().equals("scale");
      JsonNode where = cells.where().node();
      keys = cells.columns().stream().map(column -> meaning(cells, column)).toList();
      for (Map.Entry<String, JsonNode> each : where.properties()) {
        if (each.getValue().isValueNode() && !each.getKey().equals("limit")) {
          String value = each.getValue().asText();
          rows.add(
              each.getKey().equals("technology") ? subjects.apply(value) : Names.spaced(value));
        }
      }
    }
    List<String> units = keys.stream().map(Wording::unit).distinct().toList();
    String unit = scales ? Quantity.FACTOR : units.size() == 1 ? units.get(0) : "";
    String name =
        input.name().equals(input.change().defaultName())
            ? Names.inWords(keys.stream().map(Wording::stem).collect(Collectors.joining("_and_")))
                + (rows.isEmpty() ? "" : " of " + String.join(", ", rows))
            : Names.inWords(stem(input.name()));
    return new Quantity(name, unit.replace(MONEY, currency));
  }

  /** A column such as value or price_per_t says what it is only together with its table. */
  private static String meaning(Change.Cells cells, String typed) {
    String column = typed.toLowerCase(Locale.ROOT);
    if (column.equals("value")) {
      return cells.where().node().path("limit").asText("limit");
    }
    if (column.equals("emissions_mt") && cells.table().contains("budgets")) {
      return "carbon_budget_mt";
    }
    Matcher prices = Pattern.compile("(\\w+)_prices").matcher(cells.table());
    return column.startsWith("price") && prices.find() ? prices.group(1) + "_" + column : column;
  }

  private static String unit(String key) {
    if (key.equals(Change.Setting.INVESTORS)) {
      return "0 planner, 1 market";
    }
    Matcher parts = WITH_UNIT.matcher(key);
    if (parts.matches()) {
      return UNITS.getOrDefault(parts.group(2), "");
    }
    return FRACTION.matcher(key).matches() ? Quantity.PERCENT : "";
  }

  private static String stem(String key) {
    Matcher parts = WITH_UNIT.matcher(key);
    return parts.matches() ? parts.group(1) : key;
  }
}
