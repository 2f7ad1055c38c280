package dev.wright.input.check;

import dev.wright.input.model.Fuel;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.input.read.ModelSize;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the technologies and their fuels. */
final class TechnologyReader {
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");

  private TechnologyReader() {}

  /** One technology for each of {@code names.technologies().rows()}. */
  static List<Technology> read(Definitions names, Problems problems) {
    Map<String, Fuel> fuels = new HashMap<>();
    for (Row row : names.fuels().rows()) {
      fuels.put(row.text("fuel"), fuel(row));
    }
    Map<String, String> spellings =
        new HashMap<>(
            Map.of(
                "emerging",
                "emerging",
                Settings.VARIABLE,
                Settings.VARIABLE,
                LimitReader.ALL,
                LimitReader.ALL));
    names.technologies().all().forEach(id -> spellings.put(Names.fold(id), id));
    List<Technology> technologies = new ArrayList<>();
    for (Row row : names.technologies().rows()) {
      check(row, problems);
      technologies.add(
          new Technology(
              row.text("technology"),
              groups(row, spellings, problems),
              row.number("lifetime_years"),
              row.number("construction_years", 0),
              row.number("fixed_om_per_kw_year", 0),
              row.number("fixed_om_share", 0),
              row.number("variable_om_per_mwh", 0),
              Optional.ofNullable(fuels.get(names.fuels().of(row.text("fuel")))),
              row.number("efficiency", 1),
              row.number("capture_rate", 0),
              row.has("makes") ? 0 : row.number("firm_share", 0),
              row.number("storage_hours", 0),
              row.optionalNumber("penalty_base_per_kw"),
              row.optionalNumber("free_below_gw"),
              Optional.ofNullable(fuels.get(names.fuels().of(row.text("makes"))))));
    }
    return List.copyOf(technologies);
  }

  static Fuel fuel(Row row) {
    return new Fuel(
        row.text("fuel"), row.number("co2_t_per_mwh"), row.number("uptake_t_per_mwh", 0));
  }

  /** The words of a {@code groups} cell, each spelt as it first was. */
  static List<String> groups(Row row, Map<String, String> spellings, Problems problems) {
    List<String> groups =
        Names.words(row.text("groups"))
            .limit(ModelSize.MAX_GROUPS + 1)
            .map(group -> spellings.computeIfAbsent(Names.fold(group), folded -> group))
            .toList();
    if (groups.size() > ModelSize.MAX_GROUPS) {
      problems.error(
          row.problem("groups", "more than the limit of " + ModelSize.MAX_GROUPS + " groups", ""));
    }
    return groups.stream().distinct().toList();
  }

  private static void check(Row row, Problems problems) {
    if (row.has("colour") && !COLOUR.matcher(row.text("colour")).matches()) {
      problems.error(
          row.problem("colour", "not a colour", "Write it as #rrggbb, such as #1f77b4."));
    }
    boolean stores = row.number("storage_hours") > 0;
    if (row.has("makes") && (stores || row.has("fuel"))) {
      problems.error(
          row.problem(
              "makes",
              "a plant that makes fuel cannot also burn fuel or be storage",
              "Make it two technologies."));
    } else if (stores && row.has("fuel")) {
      problems.error(
          row.problem("fuel", "storage cannot burn fuel", "Leave fuel or storage_hours blank."));
    } else if (row.has("fuel") && !row.has("efficiency")) {
      problems.warn(
          row.problem(
              "efficiency",
              "blank, so all of the fuel's heat becomes electricity",
              "Give the efficiency; 1 if the fuel's figures are per MWh of electricity."));
    }
    if (!row.has("fuel") && row.number("capture_rate") > 0) {
      problems.warn(row.problem("capture_rate", "has no effect without a fuel", "Name the fuel."));
    }
    if (!row.has("fuel") && !row.has("makes") && !stores && row.number("efficiency") < 1) {
      problems.warn(
          row.problem(
              "efficiency", "has no effect without a fuel or storage_hours", "Give one of them."));
    }
  }
}
