package dev.wright.methods.study;

import dev.wright.page.PageTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A table of results, which goes into a CSV file, the report, and maybe {@code result.json}. */
public record DataTable(String name, List<String> header, List<List<Object>> rows) {
  /** An empty table, to be written as NAME.csv. */
  public static DataTable of(String name, String... header) {
    return new DataTable(name, List.of(header), new ArrayList<>());
  }

  /** Adds a row of text and numbers. A number that is not finite means "none". */
  public void add(Object... cells) {
    rows.add(List.of(cells));
  }

  /** The table for a report, with its column names as words. */
  public PageTable block(String title) {
    return new PageTable(title, header.stream().map(DataTable::words).toList(), rows);
  }

  private static String words(String column) {
    List<String> words = new ArrayList<>();
    for (String word : column.split("_", -1)) {
      words.add(
          switch (word) {
            case "mw", "lcoe", "rmse", "mad", "mape", "r2" -> word.toUpperCase(Locale.ROOT);
            case "kw" -> "kW";
            case "kwh" -> "kWh";
            case "mwh" -> "MWh";
            case "om" -> "O&M";
            default -> word;
          });
    }
    String text = String.join(" ", words);
    return text.length() == 1 ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }
}
