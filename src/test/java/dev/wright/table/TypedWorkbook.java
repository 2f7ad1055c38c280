package dev.wright.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A workbook spelt out as XML, so that a test can store what any program would. */
public final class TypedWorkbook {
  private static final String OFFICE = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns='" + OFFICE + "spreadsheetml/2006/main'";
  private static final String KINDS = OFFICE + "officeDocument/2006/relationships";
  private static final String TYPES =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** A cell's {@code s} is 1 for a percentage, 2 for a date and 3 for a number with a unit. */
  private static final String STYLES =
      "<numFmts><numFmt numFmtId='164' formatCode='0.0 \"TWh a year\"'/></numFmts><cellXfs>"
          + "<xf numFmtId='0'/><xf numFmtId='9'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs>";

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final Map<String, String> moreParts = new LinkedHashMap<>();
  private String calculation = "";

  /** Rows with {@code |} between their cells. */
  public TypedWorkbook sheet(String name, String... rows) {
    return sheet(name, Stream.of(rows).map(row -> List.of(row.split("\\|", -1))).toList());
  }

  /** A cell is a number, text, or XML that starts with {@code <c} and lacks its address. */
  public TypedWorkbook sheet(String name, List<List<String>> rows) {
    StringBuilder xml = new StringBuilder("<sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      for (int at = 0; at < rows.get(row - 1).size(); at++) {
        xml.append(cell("<c r='" + Place.letters(at) + row + "'", rows.get(row - 1).get(at)));
      }
      xml.append("</row>");
    }
    sheets.put(name, xml + "</sheetData>");
    return this;
  }

  /** Changes the XML of a sheet. */
  public TypedWorkbook replace(String sheet, String old, String xml) {
    String before = sheets.getOrDefault(sheet, "");
    if (!before.contains(old)) {
      throw new IllegalArgumentException(old + " is not in " + before);
    }
    sheets.put(sheet, before.replace(old, xml));
    return this;
  }

  /** Gives the attributes of {@code calcPr}. */
  public TypedWorkbook calculation(String attributes) {
    calculation = "<calcPr " + attributes + "/>";
    return this;
  }

  /** Adds a part to the archive, or puts one in place of the usual. */
  public TypedWorkbook part(String name, String text) {
    moreParts.put(name, text);
    return this;
  }

  public Path save(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, String> part : parts().entrySet()) {
        ZipEntry entry = new ZipEntry(part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  /** The same workbook as "Strict Open XML Spreadsheet". */
  TypedWorkbook strict() {
    parts()
        .forEach(
            (name, xml) ->
                part(
                    name,
                    xml.replace(KINDS, "http://purl.oclc.org/ooxml/officeDocument/relationships")
                        .replace(MAIN, " xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'")));
    return this;
  }

  Map<String, String> parts() {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder(link("styles", "styles", "styles.xml"));
    StringBuilder types =
        new StringBuilder(type("workbook.xml", "sheet.main") + type("styles.xml", "styles"));
    if (moreParts.containsKey("xl/sharedStrings.xml")) {
      links.append(link("text", "sharedStrings", "sharedStrings.xml"));
      types.append(type("sharedStrings.xml", "sharedStrings"));
    }
    sheets.forEach(
        (name, xml) -> {
          int number = parts.size() + 1;
          String part = "worksheets/sheet" + number + ".xml";
          parts.put("xl/" + part, "<worksheet" + MAIN + ">" + xml + "</worksheet>");
          list.append("<sheet name='%s' sheetId='%s' r:id='s%2$s'/>".formatted(name, number));
          links.append(link("s" + number, "worksheet", part));
          types.append(type(part, "worksheet"));
        });
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='%spackage/2006/content-types'><Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>%s</Types>"
            .formatted(OFFICE, types));
    parts.put("_rels/.rels", links(link("book", "officeDocument", "xl/workbook.xml")));
    parts.put("xl/_rels/workbook.xml.rels", links(links.toString()));
    parts.put(
        "xl/workbook.xml",
        "<workbook%s xmlns:r='%s'><sheets>%s</sheets>%s</workbook>"
            .formatted(MAIN, KINDS, list, calculation));
    parts.put("xl/styles.xml", "<styleSheet" + MAIN + ">" + STYLES + "</styleSheet>");
    parts.putAll(moreParts);
    return parts;
  }

  private static String cell(String opening, String typed) {
    if (typed.isEmpty()) {
      return "";
    }
    if (typed.startsWith("<c")) {
      return opening + typed.substring(2);
    }
    return typed.matches("-?\\d+(\\.\\d+)?")
        ? opening + "><v>" + typed + "</v></c>"
        : opening
            + " t='inlineStr'><is><t>"
            + typed.replace("&", "&amp;").replace("<", "&lt;")
            + "</t></is></c>";
  }

  private static String type(String part, String kind) {
    return "<Override PartName='/xl/%s' ContentType='%s%s+xml'/>".formatted(part, TYPES, kind);
  }

  private static String link(String id, String kind, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, KINDS, kind, target);
  }

  private static String links(String links) {
    return "<Relationships xmlns='%spackage/2006/relationships'>%s</Relationships>"
        .formatted(OFFICE, links);
  }
}
