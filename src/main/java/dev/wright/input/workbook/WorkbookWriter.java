package dev.wright.input.workbook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import dev.wright.input.CaseFiles;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.SettingsFile;
import dev.wright.input.read.SettingsSheet;
import dev.wright.table.Column;
import dev.wright.table.Numbers;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.HyperLink;
import org.dhatim.fastexcel.Workbook;

/** Writes a case as a guide, a sheet of settings and a sheet for each table. */
public final class WorkbookWriter {
  private static final double NOTE_WIDTH = 100;
  private static final List<String> GUIDE =
      List.of(
          "Edit the sheets, save as .xlsx, and check the case with: wright check --case case.xlsx",
          "Add rows under the dark heading row of any sheet. Rates and shares are fractions: 0.06 or 6%, not 6.",
          "A value runs in a straight line between the years that you give. As a region or a slice, * means each one.",
          "You may use formulas: Wright reads the values that were saved. Hidden and filtered rows count too.",
          "Keep your own workings on sheets whose names start with #. Wright does not read those.",
          "Scenarios are files in the folder model/scenarios, beside this workbook.");

  private final Workbook book;
  private final JsonNode settings;
  private final SheetWording wording;

  private WorkbookWriter(Workbook book, JsonNode settings) {
    this.book = book;
    this.settings = settings;
    wording = new SheetWording(settings.path("currency").asText("currency"));
  }

  /** Writes a valid case, without its scenarios, as a workbook that reads back the same. */
  public static void write(CaseFiles files, Path file) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      Workbook book = new Workbook(out, "Wright", null);
      WorkbookWriter writer = new WorkbookWriter(book, files.settings());
      writer.guide();
      writer.settings();
      for (CaseTable table : CaseTable.values()) {
        new TableSheet(book, table, files.table(table), writer.wording).write();
      }
      book.finish();
    }
  }

  private void guide() throws IOException {
    SheetWriter out = new SheetWriter(book, "# guide");
    out.sheet.hideGridLines();
    out.sheet.width(0, 22);
    out.sheet.width(1, 11);
    out.sheet.width(2, NOTE_WIDTH);
    out.text(0, 0, "A case for Wright");
    out.sheet.style(0, 0).bold().fontSize(16).fontColor(SheetWriter.DARK).set();
    out.sheet.rowHeight(0, 28);
    int row = 1;
    for (String line : GUIDE) {
      out.text(row++, 0, line);
    }
    headings(out, ++row, List.of("Sheet", "Rows", "What it holds"));
    entry(
        out, ++row, SettingsSheet.NAME, true, "The years, the discount rate and the constraints.");
    for (CaseTable table : CaseTable.values()) {
      entry(out, ++row, table.sheet(), table.required(), wording.of(table.meaning()));
    }
    out.sheet.finish();
  }

  private static void entry(SheetWriter out, int row, String sheet, boolean needed, String holds) {
    out.sheet.hyperlink(row, 0, HyperLink.internal(sheet + "!A1", sheet));
    out.sheet.style(row, 0).underlined().fontColor("0563C1").verticalAlignment("top").set();
    out.note(row, 1, needed ? "required" : "optional", NOTE_WIDTH);
    out.sheet.rowHeight(row, out.note(row, 2, holds, NOTE_WIDTH));
  }

  private void settings() throws IOException {
    SheetWriter out = new SheetWriter(book, SettingsSheet.NAME);
    headings(out, 0, SettingsSheet.SCHEMA.names().subList(0, 4));
    double valueWidth = 46;
    out.sheet.width(0, 27);
    out.sheet.width(1, valueWidth);
    out.sheet.width(2, 19);
    out.sheet.width(3, 70);
    int row = 0;
    for (Column key : SettingsFile.KEYS) {
      out.text(++row, 0, key.name());
      out.sheet.style(row, 0).verticalAlignment("top").set();
      int length = value(out, row, key);
      out.note(row, 2, wording.unit(key), NOTE_WIDTH);
      String hint = SettingsSheet.isList(key) ? " Put spaces between the numbers." : "";
      double height = out.note(row, 3, wording.note(key) + hint, 70);
      out.sheet.rowHeight(
          row, Math.min(400, Math.max(height, 3 + 15 * Math.ceil(length / valueWidth))));
    }
    out.sheet.freezePane(0, 1);
    out.sheet.finish();
  }

  /** Writes a setting's value, and returns its length. */
  private int value(SheetWriter out, int row, Column key) {
    List<JsonNode> values =
        key.equals(SettingsFile.FORMAT_VERSION)
            ? List.of(IntNode.valueOf(SettingsFile.NEWEST_VERSION))
            : SettingsSheet.values(settings, key);
    String text =
        values.stream()
            .map(node -> node.isNumber() ? Numbers.text(node.asDouble()) : node.asText())
            .map(item -> SettingsSheet.isList(key) ? item.replace(" ", "") : item)
            .collect(Collectors.joining(" "));
    if (values.size() == 1 && values.get(0).isNumber()) {
      out.number(row, 1, values.get(0).asDouble());
    } else {
      out.text(row, 1, text);
    }
    out.sheet
        .style(row, 1)
        .horizontalAlignment("left")
        .verticalAlignment("top")
        .wrapText(true)
        .fillColor("FFF9E5")
        .format(SettingsSheet.isList(key) || !key.isNumber() ? SheetWriter.AS_TEXT : "General")
        .set();
    if (!key.choices().isEmpty()) {
      SheetWriter.offer(out.sheet.range(row, 1, row, 1), key.choices());
    }
    return Math.max(1, text.length());
  }

  private static void headings(SheetWriter out, int row, List<String> names) {
    for (int at = 0; at < names.size(); at++) {
      out.heading(row, at, names.get(at));
    }
  }
}
