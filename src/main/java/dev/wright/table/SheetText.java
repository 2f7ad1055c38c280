package dev.wright.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook stores a character that XML cannot hold as {@code _x000B_}, by its number. */
public final class SheetText {
  /** The most characters that a spreadsheet's cell holds. */
  public static final int MAX_LENGTH = 32_767;

  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern TO_ESCAPE =
      Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]");

  private SheetText() {}

  /** What to store, so that a spreadsheet shows this very text. */
  public static String stored(String text) {
    return TO_ESCAPE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }

  /** Reads a text to its closing tag: its runs in all fonts, without any guide to pronunciation. */
  static String read(XMLStreamReader tag) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    WorkbookArchive.scanInside(
        tag,
        inner -> {
          if (inner.getLocalName().equals("t")) {
            text.append(inner.getElementText());
          } else if (inner.getLocalName().equals("rPh")) {
            WorkbookArchive.scanInside(inner, guide -> {});
          }
        });
    return text.toString();
  }

  static String shown(String stored) {
    return !stored.contains("_x")
        ? stored
        : ESCAPED
            .matcher(stored)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(found.group(1), 16))));
  }
}
