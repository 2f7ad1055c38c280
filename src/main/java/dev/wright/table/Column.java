package dev.wright.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * One column of a {@link Schema}. It is required unless made {@link #optional}.
 *
 * @param needed whether every row must fill it
 * @param choices the only words allowed; empty for any
 * @param blank what a blank cell means, in words for the reference page
 * @param total what the column adds up to, which tells 3,285 from 3.285; 0 if nothing
 */
public record Column(
    String name,
    Type type,
    boolean needed,
    Range range,
    List<String> choices,
    String unit,
    String blank,
    String meaning,
    double total) {

  /** A key of a JSON file has no declared unit, but its name gives one. */
  private static final Pattern NAMES_A_UNIT =
      Pattern.compile(
          "_per_|(^|[_.])(mw|gw|twh|mt|years|million|cost|price|lcoe|units)(\\[\\d+])?$");

  /** What a cell holds. */
  public enum Type {
    /** Text that is compared without regard to letter case or stray spaces. */
    NAME,
    TEXT,
    NUMBER,
    INTEGER,
    /** Numbers with spaces between them, or a JSON list. */
    NUMBERS
  }

  public static Column name(String name) {
    return of(name, Type.NAME, Range.ANY);
  }

  public static Column text(String name) {
    return of(name, Type.TEXT, Range.ANY);
  }

  public static Column choice(String name, List<String> choices) {
    return new Column(name, Type.NAME, true, Range.ANY, List.copyOf(choices), "", "", "", 0);
  }

  public static Column number(String name, Range range) {
    return of(name, Type.NUMBER, range);
  }

  public static Column integer(String name, Range range) {
    return of(name, Type.INTEGER, range);
  }

  public static Column year(String name) {
    return integer(name, Range.YEAR);
  }

  public static Column numbers(String name, Range range) {
    return of(name, Type.NUMBERS, range);
  }

  private static Column of(String name, Type type, Range range) {
    return new Column(name, type, true, range, List.of(), "", "", "", 0);
  }

  public Column optional() {
    return optional("");
  }

  public Column optional(String blankMeans) {
    return new Column(name, type, false, range, choices, unit, blankMeans, meaning, total);
  }

  public Column in(String newUnit) {
    return new Column(name, type, needed, range, choices, newUnit, blank, meaning, total);
  }

  public Column means(String newMeaning) {
    return new Column(name, type, needed, range, choices, unit, blank, newMeaning, total);
  }

  public Column summingTo(double newTotal) {
    return new Column(name, type, needed, range, choices, unit, blank, meaning, newTotal);
  }

  /** Whether a cell is one number. */
  public boolean isNumber() {
    return type == Type.NUMBER || type == Type.INTEGER;
  }

  /** Whether it holds a rate, a share or another pure number, and so may be a percentage. */
  public boolean isShare() {
    return (type == Type.NUMBER || type == Type.NUMBERS)
        && unit.isEmpty()
        && (range.high() <= 1 || !namesAUnit(name));
  }

  static boolean namesAUnit(String name) {
    return NAMES_A_UNIT.matcher(Names.foldKeyword(name)).find();
  }

  boolean allows(double value) {
    return Double.isFinite(value)
        && range.contains(value)
        && (type != Type.INTEGER || (value == Math.rint(value) && Math.abs(value) < 2e9));
  }
}
