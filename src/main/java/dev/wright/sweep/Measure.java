package dev.wright.sweep;

import java.util.Locale;

/** What a sweep keeps of each technology in each year. */
enum Measure {
  SHARE("share"),
  CAPACITY_GW("capacity"),
  CAPEX_PER_KW("capital cost"),
  LCOE_PER_MWH("LCOE");

  private final String words;

  Measure(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
