package dev.wright.report;

import dev.wright.table.Names;
import java.util.ArrayList;
import java.util.List;

/** The sources of electricity that IAMconsortium/common-definitions names. */
final class IamcSources {
  static final String OTHER = "Other";

  /** Without the totals Fossil and Non-Biomass Renewables, which overlap these. */
  private static final List<String> STANDARD =
      List.of(
          OTHER,
          "Ammonia",
          "Biomass",
          "Biomass|w/ CCS",
          "Biomass|w/o CCS",
          "Coal",
          "Coal|w/ CCS",
          "Coal|w/o CCS",
          "Gas",
          "Gas|w/ CCS",
          "Gas|w/o CCS",
          "Geothermal",
          "Hydro",
          "Hydrogen",
          "Nuclear",
          "Ocean",
          "Oil",
          "Oil|w/ CCS",
          "Oil|w/o CCS",
          "Solar",
          "Solar|CSP",
          "Solar|PV",
          "Solar|PV|Agri-PV",
          "Solar|PV|Commercial",
          "Solar|PV|Floating",
          "Solar|PV|Open Land",
          "Solar|PV|Other",
          "Solar|PV|Residential",
          "Wind",
          "Wind|Offshore",
          "Wind|Onshore");

  private IamcSources() {}

  /** The longest standard source that a variable starts with: Ocean for Ocean|Wave. */
  static String standard(String variable) {
    String whole = variable.replaceFirst("(?i)^(?=(pv|csp)(\\||$))", "Solar|");
    String source = OTHER;
    for (String level : levels(whole)) {
      for (String known : STANDARD) {
        if (Names.fold(known).equals(Names.fold(level))) {
          source = known;
        }
      }
    }
    return source;
  }

  /** Solar and Solar|PV, for Solar|PV. */
  static List<String> levels(String variable) {
    List<String> levels = new ArrayList<>();
    for (int end = variable.indexOf('|'); end >= 0; end = variable.indexOf('|', end + 1)) {
      levels.add(variable.substring(0, end));
    }
    levels.add(variable);
    return levels;
  }
}
