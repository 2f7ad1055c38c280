package dev.wright.input.read;

import static dev.wright.table.Column.integer;
import static dev.wright.table.Column.number;
import static dev.wright.table.Column.text;

import dev.wright.input.model.Settings;
import dev.wright.table.Column;
import dev.wright.table.InputException;
import dev.wright.table.Json;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The schema and reader of {@code model/model.json}. */
public final class SettingsFile {
  public static final String FILE = "model/model.json";

  /** The newest version of the case format that this Wright reads. */
  public static final int NEWEST_VERSION = 1;

  public static final Column FORMAT_VERSION =
      integer("format_version", Range.atLeast(1))
          .optional("1")
          .means("The version of these files. A newer one than Wright knows is refused.");
  private static final Column YEARS =
      Column.year("years").means("A list of the first year of each period, rising.");
  private static final Column EVERY_YEARS =
      integer("every_years", Range.between(1, ModelSize.MAX_HORIZON_YEARS))
          .optional("all of `years`")
          .in("years")
          .means(
              "Keeps only the first of `years` and its multiples of this: 5 keeps 2030, 2035 and so on. A later scenario that lists `years` ends it.");
  private static final Column END_YEAR =
      Column.year("end_year").means("The last year of the last period.");
  private static final Column DISCOUNT_RATE =
      number("discount_rate", Range.FRACTION).means("Real, a year.");
  private static final Column REPORT_UNTIL =
      Column.year("report_until").optional("`end_year`").means("Result tables stop here.");
  private static final Column RESERVE_MARGIN =
      number("reserve_margin", Range.between(0, 1000))
          .optional("no constraint")
          .means("Firm capacity is at least 1 + this, times the highest load.");
  private static final Column UNSERVED_COST =
      number("unserved_cost_per_mwh", Range.between(0, ModelSize.MAX_NUMBER))
          .optional("all demand must be met")
          .in("currency/MWh")
          .means("The price of demand that is not met.");
  private static final Column MAX_GROWTH =
      number("build_rate.max_growth", Range.atLeast(1))
          .optional("no constraint")
          .means("Capacity grows at most this many times a year: 1.55 for 55%.");
  private static final Column FREE_BELOW =
      number("build_rate.free_below_gw", Range.NOT_NEGATIVE)
          .optional("no constraint")
          .in("GW")
          .means("Capacity may jump to this at any time. Goes with `max_growth`.");
  private static final Column ABOVE_SHARE =
      number("penalty.above_share", Range.FRACTION)
          .optional("no constraint")
          .means("`penalty` is a list of tiers, by rising share of a period's new generators.");
  private static final Column PREMIUM =
      number("penalty.premium", Range.between(0, 1e6))
          .optional("no constraint")
          .means(
              "Extra capital cost of the part above the share. It must not fall with the share.");
  private static final Column FORESIGHT =
      integer("foresight_years", Range.atLeast(1))
          .optional("perfect foresight")
          .in("years")
          .means("How far ahead the plan looks.");

  private static final Column EARLY_RETIREMENT =
      Column.year("early_retirement_from")
          .optional("no early retirement")
          .means("From this year the existing fleet may close, which saves its fixed O&M.");
  private static final Column RETIREMENT_SHARE =
      number("early_retirement_share", Range.FRACTION)
          .optional("no limit")
          .means("The most of each technology's existing fleet that may close early in a year.");
  private static final Column CAPACITY_CREDIT =
      Column.choice("capacity_credit", List.of("fixed", "slices"))
          .optional("`fixed`")
          .means(
              "What storage and weather-driven plant count for in the reserve: their `firm_share`, or what they can give in the slices.");
  private static final Column GRID_COST =
      number("grid_cost_per_mwh", Range.between(0, 1e6))
          .optional("0")
          .in("currency/MWh")
          .means(
              "What the grid costs for the last MWh of the group `variable`, when that could supply all demand. It is in proportion at other shares.");
  private static final Column INVESTORS =
      Column.choice("investors", List.of("planner", "market"))
          .optional("`planner`")
          .means(
              "A planner builds for the learning that it causes. Market investors take prices as they stand.");

  /** Every key; one inside an object or a list of objects has a dot. */
  public static final List<Column> KEYS =
      List.of(
          text("name").means("The name of the case."),
          text("description").optional().means("What the case is for."),
          FORMAT_VERSION,
          text("currency").means("The currency of every cost, such as `USD2020`."),
          YEARS,
          EVERY_YEARS,
          END_YEAR,
          DISCOUNT_RATE,
          REPORT_UNTIL,
          RESERVE_MARGIN,
          UNSERVED_COST,
          MAX_GROWTH,
          FREE_BELOW,
          ABOVE_SHARE,
          PREMIUM,
          FORESIGHT,
          EARLY_RETIREMENT,
          INVESTORS,
          RETIREMENT_SHARE,
          CAPACITY_CREDIT,
          GRID_COST);

  private final Problems problems;

  private SettingsFile(Problems problems) {
    this.problems = problems;
  }

  /** The settings; they mean nothing if an error was recorded. */
  public static Settings read(JsonValue root, Problems problems) {
    return new SettingsFile(problems).settings(root);
  }

  /** Stops at once on a newer format, whose other faults would only mislead. */
  public static void checkVersion(JsonValue root, Problems problems) {
    JsonValue version = root.get(FORMAT_VERSION.name());
    if (version.number(FORMAT_VERSION, problems) > NEWEST_VERSION) {
      throw new InputException(
          version.problem(
              "the file is in a newer format than this Wright reads, which is version "
                  + NEWEST_VERSION,
              "Upgrade Wright."));
    }
  }

  /**
   * The settings under a scenario's changes. Years that it lists are all kept, unless it thins
   * them.
   */
  public static JsonValue changed(JsonValue settings, JsonValue changes) {
    JsonValue unthinned = JsonValue.of(Json.object().putNull(EVERY_YEARS.name()), FILE);
    return (changes.has(YEARS.name()) ? settings.merged(unthinned) : settings).merged(changes);
  }

  /** Reports a misspelt key that a scenario sets to null, which the merge would lose. */
  public static void checkRemovals(JsonValue changes, Problems problems) {
    changes.withKeys(problems, keysUnder(""));
    if (changes.get("build_rate").node().isObject()) {
      changes.get("build_rate").withKeys(problems, keysUnder("build_rate."));
    }
  }

  private Settings settings(JsonValue root) {
    checkVersion(root, problems);
    root.withKeys(problems, keysUnder(""));
    root.get("description").text("", problems);
    List<Integer> years = years(root.get(YEARS.name()));
    double endYear = value(root, END_YEAR);
    double reportUntil = value(root, REPORT_UNTIL);
    if (!years.isEmpty()) {
      checkHorizon(root, years, endYear, reportUntil);
    }

    return new Settings(
        Names.tidy(root.get("name").text(problems)),
        Names.tidy(root.get("currency").text(problems)),
        thinned(years, whole(root, EVERY_YEARS).orElse(1)),
        (int) endYear,
        value(root, DISCOUNT_RATE),
        (int) (Double.isNaN(reportUntil) ? endYear : reportUntil),
        optional(root, RESERVE_MARGIN),
        optional(root, UNSERVED_COST),
        buildRate(root.get("build_rate")),
        penalty(root.get("penalty")),
        whole(root, FORESIGHT),
        whole(root, EARLY_RETIREMENT),
        is(root, INVESTORS, "market"),
        optional(root, RETIREMENT_SHARE),
        is(root, CAPACITY_CREDIT, "slices"),
        optional(root, GRID_COST).orElse(0));
  }

  private boolean is(JsonValue root, Column key, String choice) {
    JsonValue typed = root.get(key.name());
    return typed.isPresent() && typed.choice(key.choices(), problems).equals(choice);
  }

  private List<Integer> years(JsonValue list) {
    List<JsonValue> items = list.list(problems);
    if (list.node().isArray() && (items.isEmpty() || items.size() > ModelSize.MAX_PERIODS)) {
      problems.error(
          list.problem(
              items.isEmpty()
                  ? "there are no periods"
                  : "more than the limit of " + ModelSize.MAX_PERIODS + " periods",
              "List the first year of each period."));
      return List.of();
    }
    List<Integer> years = new ArrayList<>();
    for (JsonValue item : items) {
      double year = item.number(YEARS, problems);
      if (!years.isEmpty() && year <= years.get(years.size() - 1)) {
        problems.error(
            item.problem(
                "years must rise, but this follows " + years.get(years.size() - 1),
                "List each year once, in order."));
      } else if (!Double.isNaN(year)) {
        years.add((int) year);
      }
    }
    return List.copyOf(years);
  }

  private static List<Integer> thinned(List<Integer> years, int every) {
    return years.stream().filter(year -> year.equals(years.get(0)) || year % every == 0).toList();
  }

  private void checkHorizon(JsonValue root, List<Integer> years, double end, double reportUntil) {
    int first = years.get(0);
    int last = years.get(years.size() - 1);
    JsonValue list = root.get(YEARS.name());
    JsonValue endYear = root.get(END_YEAR.name());
    if (end < last) {
      problems.error(
          endYear.problem(
              "comes before the last period, " + last + setIn(list, endYear),
              "Make it " + last + " or later."));
    } else if (end - first > ModelSize.MAX_HORIZON_YEARS) {
      String cause = "more than the limit of " + ModelSize.MAX_HORIZON_YEARS + " years after ";
      problems.error(endYear.problem(cause + first + setIn(list, endYear), ""));
    }
    if (reportUntil < first) {
      JsonValue until = root.get(REPORT_UNTIL.name());
      problems.error(
          until.problem(
              "comes before the first period, " + first + setIn(list, until),
              "Nothing would be reported."));
    }
  }

  /** Names the file of the other setting in a conflict, as a scenario may have set only that. */
  private static String setIn(JsonValue other, JsonValue blamed) {
    return other.place().file().equals(blamed.place().file()) ? "" : ", set in " + other.place();
  }

  private Optional<Settings.Growth> buildRate(JsonValue rule) {
    if (!rule.isPresent() || !isWhole(rule, "build_rate.")) {
      return Optional.empty();
    }
    return Optional.of(new Settings.Growth(value(rule, MAX_GROWTH), value(rule, FREE_BELOW)));
  }

  private List<Settings.PenaltyTier> penalty(JsonValue list) {
    List<Settings.PenaltyTier> tiers = new ArrayList<>();
    for (JsonValue item : list.isPresent() ? list.list(problems) : List.<JsonValue>of()) {
      if (!isWhole(item, "penalty.")) {
        continue;
      }
      Settings.PenaltyTier tier =
          new Settings.PenaltyTier(value(item, ABOVE_SHARE), value(item, PREMIUM));
      Settings.PenaltyTier before = tiers.isEmpty() ? null : tiers.get(tiers.size() - 1);
      if (before != null && tier.aboveShare() <= before.aboveShare()) {
        problems.error(
            item.get("above_share")
                .problem(
                    "shares must rise, but this follows " + Numbers.text(before.aboveShare()),
                    "List the tiers from the lowest share to the highest."));
      } else if (before != null && tier.premium() < before.premium()) {
        problems.error(
            item.get("premium")
                .problem(
                    "lower than the tier before, " + Numbers.text(before.premium()),
                    "Give each tier its whole premium, not the step from the last."));
      }
      tiers.add(tier);
    }
    if (tiers.size() > ModelSize.MAX_TIERS) {
      problems.error(list.problem("more than the limit of " + ModelSize.MAX_TIERS + " tiers", ""));
    }
    return List.copyOf(tiers);
  }

  private boolean isWhole(JsonValue rule, String prefix) {
    List<String> keys = keysUnder(prefix);
    if (!rule.withKeys(problems, keys).node().isObject()) {
      return false;
    }
    for (String key : keys) {
      if (!rule.has(key)
          || (rule.get(key).node().isTextual()
              && Names.tidy(rule.get(key).node().asText()).isEmpty())) {
        problems.error(
            rule.get(key)
                .problem(
                    "the value is missing, so the constraint is half given",
                    "Give " + String.join(" and ", keys) + ", or leave the constraint out."));
      }
    }
    return true;
  }

  private OptionalInt whole(JsonValue parent, Column key) {
    double value = value(parent, key);
    return Double.isNaN(value) ? OptionalInt.empty() : OptionalInt.of((int) value);
  }

  private OptionalDouble optional(JsonValue parent, Column key) {
    double value = value(parent, key);
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private double value(JsonValue parent, Column key) {
    return parent.get(key.name().substring(key.name().indexOf('.') + 1)).number(key, problems);
  }

  private static List<String> keysUnder(String prefix) {
    return KEYS.stream()
        .map(Column::name)
        .filter(name -> name.startsWith(prefix))
        .map(name -> name.substring(prefix.length()).replaceFirst("\\..*", ""))
        .distinct()
        .toList();
  }
}
