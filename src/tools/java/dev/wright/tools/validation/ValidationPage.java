package dev.wright.tools.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The Markdown tables of a validation, and the checks that failed on the way. */
final class ValidationPage {
  private final Map<String, StringBuilder> tables = new LinkedHashMap<>();
  private final List<String> failures = new ArrayList<>();

  /** A table that is being written. */
  record Table(StringBuilder text) {
    void row(String label, List<String> cells) {
      text.append("| ").append(label).append(" | ").append(String.join(" | ", cells));
      text.append(" |\n");
    }

    void row(String label, String... cells) {
      row(label, List.of(cells));
    }
  }

  Table table(String marker, String corner, List<String> columns) {
    var table = new Table(new StringBuilder());
    table.row(corner, columns);
    table.text().append("|---|").append("--:|".repeat(columns.size())).append('\n');
    tables.put(marker, table.text());
    return table;
  }

  Table table(String marker, String corner, String... columns) {
    return table(marker, corner, List.of(columns));
  }

  /** Returns the cell as it is if the check holds; else marks it and records the failure. */
  String check(boolean holds, String cell, String what) {
    if (holds) {
      return cell;
    }
    failures.add(what + ": " + cell);
    return "**" + cell + " (fails)**";
  }

  List<String> failures() {
    return List.copyOf(failures);
  }

  /** The page with each table put between its {@code <!-- name -->} and {@code <!-- end -->}. */
  String fill(String page) {
    var text = new StringBuilder(page);
    tables.forEach(
        (marker, table) -> {
          String open = "<!-- " + marker + " -->\n";
          int start = text.indexOf(open);
          int end = text.indexOf("<!-- ", start + open.length());
          if (start < 0 || !text.substring(Math.max(0, end)).startsWith("<!-- end -->")) {
            throw new IllegalStateException("The page has no place for the table " + marker);
          }
          text.replace(start + open.length(), end, "\n" + table + "\n");
        });
    return text.toString();
  }

  /** Whole numbers from 100 up, and about three figures below. */
  static String figure(double value) {
    double size = Math.abs(value);
    if (size < 0.005) {
      return "0";
    }
    return String.format(Locale.ROOT, size >= 100 ? "%,.0f" : size >= 1 ? "%.1f" : "%.2f", value);
  }

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** How far a value lies from a reference, as a signed percentage. */
  static String difference(double value, double reference) {
    return String.format(Locale.ROOT, "%+.1f%%", 100 * (value / reference - 1));
  }
}
