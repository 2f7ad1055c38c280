package dev.wright.table;

import static dev.wright.table.WorkbookArchive.attribute;
import static dev.wright.table.WorkbookArchive.scanInside;

import dev.wright.table.WorkbookArchive.Link;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook's list of sheets, and what their cells share: texts, formats and settings. */
final class WorkbookIndex {
  private static final Pattern NOT_A_CODE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE_CODE = Pattern.compile("(?i)[dmyhs]");

  /** ECMA-376, section 18.8.30, gives these formats of dates and times a number and no code. */
  private static final Pattern DATE_NUMBER =
      Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

  private final Map<String, String> sheets = new LinkedHashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final List<Boolean> dateStyles = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean awaitsCalculation;
  private boolean savedWithoutCalculating;

  WorkbookIndex(WorkbookArchive archive, String main) throws IOException, XMLStreamException {
    Map<String, String> parts = new HashMap<>();
    for (Link link : archive.links(main)) {
      parts.put(link.id(), link.part());
      if (link.kind().equals("styles") && archive.has(link.part())) {
        readStyles(archive, link.part());
      } else if (link.kind().equals("sharedStrings") && archive.has(link.part())) {
        archive.scan(link.part(), this::readText);
      }
    }
    archive.scan(main, tag -> readSetting(tag, parts));
  }

  /** The part that holds each sheet, by the sheet's name and in the order of the tabs. */
  Map<String, String> sheets() {
    return sheets;
  }

  String text(int index) {
    return texts.get(index);
  }

  /** Whether a cell of this style shows its number as a date or a time. */
  boolean showsDate(int style) {
    return style < dateStyles.size() && dateStyles.get(style);
  }

  boolean countsFrom1904() {
    return countsFrom1904;
  }

  /** Whether a program wrote it that leaves its formulas for a spreadsheet to work out. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  boolean savedWithoutCalculating() {
    return savedWithoutCalculating;
  }

  private void readSetting(XMLStreamReader tag, Map<String, String> parts)
      throws XMLStreamException {
    switch (tag.getLocalName()) {
      case "sheet" -> {
        String name = SheetText.shown(attribute(tag, "name"));
        if (name.isEmpty()
            || sheets.put(name, parts.getOrDefault(attribute(tag, "id"), "")) != null) {
          throw new XMLStreamException("A sheet has no name of its own");
        }
      }
      // Excel writes a second such tag among its extensions.
      case "workbookPr" -> countsFrom1904 |= attribute(tag, "date1904").matches("1|true");
      case "calcPr" -> {
        awaitsCalculation = attribute(tag, "fullCalcOnLoad").matches("1|true");
        savedWithoutCalculating =
            attribute(tag, "calcMode").equals("manual")
                && attribute(tag, "calcOnSave").matches("0|false");
      }
      default -> {}
    }
  }

  private void readText(XMLStreamReader tag) throws XMLStreamException {
    if (tag.getLocalName().equals("si")) {
      texts.add(SheetText.read(tag));
    }
  }

  private void readStyles(WorkbookArchive archive, String part)
      throws IOException, XMLStreamException {
    Map<String, Boolean> dateFormats = new HashMap<>();
    archive.scan(
        part,
        tag -> {
          if (tag.getLocalName().equals("numFmt")) {
            String code = NOT_A_CODE.matcher(attribute(tag, "formatCode")).replaceAll("");
            dateFormats.put(attribute(tag, "numFmtId"), DATE_CODE.matcher(code).find());
          } else if (tag.getLocalName().equals("cellXfs")) {
            scanInside(tag, style -> readStyle(style, dateFormats));
          }
        });
  }

  private void readStyle(XMLStreamReader tag, Map<String, Boolean> dateFormats) {
    if (tag.getLocalName().equals("xf")) {
      String id = attribute(tag, "numFmtId");
      dateStyles.add(
          !id.equals("0") && dateFormats.getOrDefault(id, DATE_NUMBER.matcher(id).matches()));
    }
  }
}
