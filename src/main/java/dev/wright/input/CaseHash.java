package dev.wright.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.wright.input.model.Settings;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Column;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;

/**
 * A digest of what a case says. Blank cells add nothing, so a new optional column leaves it as is.
 */
final class CaseHash {
  private static final Set<CaseTable> ORDER_MATTERS =
      EnumSet.of(
          CaseTable.TECHNOLOGIES,
          CaseTable.SLICES,
          CaseTable.CURVES,
          CaseTable.COMPONENTS,
          CaseTable.REGIONS);

  private CaseHash() {}

  static String of(Settings settings, CaseTables tables) {
    MessageDigest digest = sha256();
    digest.update(text(settings).getBytes(UTF_8));
    for (CaseTable table : CaseTable.values()) {
      List<String> lines = new ArrayList<>();
      tables.rows(table).forEach(row -> lines.add(text(table, row)));
      if (!ORDER_MATTERS.contains(table)) {
        lines.sort(null);
      }
      lines.forEach(line -> digest.update(line.getBytes(UTF_8)));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static String text(Settings settings) {
    StringBuilder text = new StringBuilder();
    add(text, "name", settings.name());
    add(text, "currency", settings.currency());
    settings.years().forEach(year -> add(text, "year", year));
    add(text, "end_year", settings.endYear());
    add(text, "discount_rate", settings.discountRate());
    add(text, "report_until", settings.reportUntil());
    settings.reserveMargin().ifPresent(margin -> add(text, "reserve_margin", margin));
    settings.unservedCostPerMwh().ifPresent(cost -> add(text, "unserved_cost_per_mwh", cost));
    settings.foresightYears().ifPresent(years -> add(text, "foresight_years", years));
    settings.earlyRetirementFrom().ifPresent(year -> add(text, "early_retirement_from", year));
    if (settings.marketInvestors()) {
      add(text, "investors", "market");
    }
    settings.earlyRetirementShare().ifPresent(share -> add(text, "early_retirement_share", share));
    if (settings.creditFromSlices()) {
      add(text, "capacity_credit", "slices");
    }
    if (settings.gridCostPerMwh() > 0) {
      add(text, "grid_cost_per_mwh", settings.gridCostPerMwh());
    }
    settings.buildRate().ifPresent(rate -> add(text, "max_growth", rate.maxGrowth()));
    settings.buildRate().ifPresent(rate -> add(text, "free_below_gw", rate.freeBelowGw()));
    for (Settings.PenaltyTier tier : settings.penalty()) {
      add(text, "above_share", tier.aboveShare());
      add(text, "premium", tier.premium());
    }
    return text.toString();
  }

  private static String text(CaseTable table, Row row) {
    StringBuilder text = new StringBuilder("\n").append(table.file());
    for (Column column : table.schema().columns()) {
      String name = column.name();
      if (row.has(name) && !name.equals(Schema.SOURCE) && !name.equals(Schema.NOTE)) {
        add(text, name, Names.fold(row.text(name)));
      }
    }
    return text.toString();
  }

  private static void add(StringBuilder text, String name, double value) {
    add(text, name, Numbers.text(value));
  }

  private static void add(StringBuilder text, String name, String value) {
    text.append('\0').append(name).append('=').append(value);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
