package dev.wright.table;

import static dev.wright.table.WorkbookArchive.attribute;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cell of a sheet as text, and what kind of value that text stands for. */
record SheetCell(String text, CellKind kind) {
  private static final SheetCell BLANK = new SheetCell("", CellKind.TEXT);
  private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z][A-Z/0_]+[!?])");
  private static final double LAST_DATE = 2_958_465;

  /** The time to parse a number grows with the square of its length. */
  private static final int LONGEST_NUMBER = 400;

  /** Reads a {@code c} tag to its end. */
  static SheetCell read(XMLStreamReader tag, WorkbookIndex index) throws XMLStreamException {
    String type = attribute(tag, "t");
    String style = attribute(tag, "s");
    String formula = null;
    String value = null;
    while (tag.nextTag() == XMLStreamReader.START_ELEMENT) {
      switch (tag.getLocalName()) {
        case "f" -> formula = tag.getElementText();
        case "v" -> value = tag.getElementText();
        case "is" -> value = SheetText.read(tag);
        default -> WorkbookArchive.scanInside(tag, extension -> {});
      }
    }
    boolean isText = type.equals("str") || type.equals("inlineStr");
    // A program that cannot calculate saves nothing, or 0, as a formula's value.
    if (formula != null
        && (value == null
            || (value.isEmpty() ? !isText : index.awaitsCalculation() && value.equals("0")))) {
      return new SheetCell("=" + formula, CellKind.UNCALCULATED);
    }
    if (value == null || value.isBlank()) {
      return type.equals("e") ? new SheetCell("#N/A", CellKind.ERROR) : BLANK;
    }
    if (isText) {
      return formula != null && ERROR.matcher(value).matches()
          ? new SheetCell(value, CellKind.ERROR)
          : ofText(value);
    }
    if (value.length() > LONGEST_NUMBER) {
      throw new XMLStreamException("No spreadsheet saves so many digits");
    }
    value = value.strip();
    return switch (type) {
      case "s" -> ofText(index.text(Integer.parseInt(value)));
      case "b" -> ofText(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE");
      case "e" -> new SheetCell(value, CellKind.ERROR);
      case "d" -> ofIsoDate(value);
      default ->
          ofNumber(value, index.showsDate(style.isEmpty() ? 0 : Integer.parseInt(style)), index);
    };
  }

  private static SheetCell ofText(String stored) {
    String text = TextFile.withLineFeeds(SheetText.shown(stored));
    return Names.tidy(text).isEmpty() ? BLANK : new SheetCell(text, CellKind.TEXT);
  }

  private static SheetCell ofNumber(String stored, boolean isDate, WorkbookIndex index) {
    double number;
    try {
      number = Numbers.rounded(new BigDecimal(stored).doubleValue(), WorkbookFile.DIGITS);
    } catch (NumberFormatException e) {
      return new SheetCell("#N/A", CellKind.ERROR);
    }
    if (!Double.isFinite(number)) {
      return new SheetCell("#NUM!", CellKind.ERROR);
    }
    if (!isDate || number < 0 || number > LAST_DATE) {
      return new SheetCell(Numbers.text(number), CellKind.NUMBER);
    }
    // Excel counts a 29 February 1900, which never was.
    LocalDate dayZero =
        index.countsFrom1904()
            ? LocalDate.of(1904, 1, 1)
            : LocalDate.of(1899, 12, number < 61 ? 31 : 30);
    LocalDateTime when =
        dayZero.atStartOfDay().plus(Duration.ofMillis(Math.round(number * 86_400_000)));
    return number < 1 ? ofTime(when.toLocalTime()) : ofDate(when);
  }

  /**
   * The strict form of .xlsx spells out its dates and times, where the usual one counts days. Their
   * seconds may have more decimals than Java parses.
   */
  private static SheetCell ofIsoDate(String stored) {
    String text = stored.replaceFirst("^T|Z$", "").replaceFirst("(\\.\\d{9})\\d+", "$1");
    try {
      return text.contains("T")
          ? ofDate(LocalDateTime.parse(text).plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS))
          : ofTime(LocalTime.parse(text).plusNanos(500_000).truncatedTo(ChronoUnit.MILLIS));
    } catch (DateTimeParseException dayOrSpan) {
      return new SheetCell(text, CellKind.DATE);
    }
  }

  private static SheetCell ofDate(LocalDateTime when) {
    Object shown = when.toLocalTime().equals(LocalTime.MIDNIGHT) ? when.toLocalDate() : when;
    return new SheetCell(shown.toString(), CellKind.DATE);
  }

  private static SheetCell ofTime(LocalTime time) {
    return new SheetCell(time.toString(), CellKind.DATE);
  }
}
