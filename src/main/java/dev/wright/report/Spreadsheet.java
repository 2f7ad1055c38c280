package dev.wright.report;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.page.PageTable;
import dev.wright.results.ResultTable;
import dev.wright.table.Row;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A result as one workbook. Cells are typed as text or numbers, so none can be a formula. */
final class Spreadsheet {
  private static final int ROWS_HELD = 5000;

  /** Excel would read _x0041_ as the letter A. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private Spreadsheet() {}

  static void write(StoredResult result, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      Workbook book = new Workbook(out, "Wright", null);
      book.setCompressionLevel(1);
      Worksheet summary = sheet(book, "summary", List.of("key", "value"), 48);
      flatten(summary, 1, "", result.summary().json());
      summary.finish();
      for (ResultTable table : ResultTable.values()) {
        if (!result.has(table)) {
          continue;
        }
        List<String> header =
            result.tooLarge(table)
                ? List.of("Too large for this workbook: see " + table.title() + ".csv")
                : result.tables().columns(table);
        fill(sheet(book, table.title(), header, 22), header, result.rows(table));
      }
      book.finish();
    }
  }

  /** A sheet for each table. */
  static void write(List<PageTable> tables, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      Workbook book = new Workbook(out, "Wright", null);
      for (PageTable table : tables) {
        Worksheet sheet = sheet(book, table.title(), table.header(), 12);
        sheet.width(0, 34);
        sheet.setAutoFilter(0, 0, table.rows().size(), table.header().size() - 1);
        for (int line = 0; line < table.rows().size(); line++) {
          for (int column = 0; column < table.header().size(); column++) {
            Object cell = table.rows().get(line).get(column);
            put(
                sheet,
                line + 1,
                column,
                cell instanceof Number number ? (Object) number.doubleValue() : cell);
          }
        }
        sheet.finish();
      }
      book.finish();
    }
  }

  private static Worksheet sheet(Workbook book, String name, List<String> header, int width) {
    Worksheet sheet = book.newWorksheet(name);
    for (int column = 0; column < header.size(); column++) {
      sheet.value(0, column, header.get(column));
      sheet.width(column, Math.max(width, header.get(column).length() + 4));
      sheet.style(0, column).bold().fillColor("E3EBF2").set();
    }
    sheet.freezePane(0, 1);
    return sheet;
  }

  private static void fill(Worksheet sheet, List<String> header, List<Row> rows)
      throws IOException {
    sheet.setAutoFilter(0, 0, rows.size(), header.size() - 1);
    int line = 1;
    for (Row row : rows) {
      for (int column = 0; column < header.size(); column++) {
        put(sheet, line, column, row.value(header.get(column)));
      }
      if (line++ % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  /** Writes a row for each value under a path such as warnings.2, and returns the next line. */
  private static int flatten(Worksheet sheet, int line, String path, JsonNode node) {
    if (node.isValueNode()) {
      put(sheet, line, 0, path.substring(1));
      put(sheet, line, 1, node.isNumber() ? (Object) node.asDouble() : node.asText(null));
      sheet.style(line, 1).horizontalAlignment("left").set();
      return line + 1;
    }
    int next = line;
    for (var member : node.properties()) {
      next = flatten(sheet, next, path + "." + member.getKey(), member.getValue());
    }
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      next = flatten(sheet, next, path + "." + (i + 1), node.get(i));
    }
    return next;
  }

  private static void put(Worksheet sheet, int line, int column, @Nullable Object value) {
    if (value instanceof Double number && number == number.intValue()) {
      sheet.value(line, column, number.intValue());
    } else if (value instanceof Double number && Double.isFinite(number)) {
      sheet.value(line, column, number);
    } else if (value instanceof String text) {
      sheet.value(
          line, column, text.contains("_x") ? ESCAPE.matcher(text).replaceAll("_x005F_") : text);
    }
  }
}
