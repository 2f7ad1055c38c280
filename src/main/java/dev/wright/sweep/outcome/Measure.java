package dev.wright.sweep.outcome;

import java.util.Locale;

/** What a sweep keeps of each technology in each year. */
public enum Measure {
  SHARE("share"),
  CAPACITY_GW("capacity"),
  CAPEX_PER_KW("capital cost"),
  LCOE_PER_MWH("LCOE");

  private final String words;

  Measure(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }

  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }
}
