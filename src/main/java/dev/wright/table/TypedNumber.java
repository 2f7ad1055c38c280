package dev.wright.table;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A number that was typed into a field or a cell, in that field's own unit. A blank has neither a
 * value nor a problem.
 *
 * @param problem whole sentences for beside the field; empty if there is nothing wrong
 * @param choices what an ambiguous number could mean, and otherwise empty
 */
public record TypedNumber(OptionalDouble value, String problem, List<Double> choices) {
  /** The unit of a field that holds a fraction, where {@code 15%} is 0.15. */
  public static final String SHARE = "share";

  /**
   * Follows a number whose question is still open. No reader of files takes {@code 13.000?} for a
   * number, so work that holds it can be kept, but not saved or run.
   */
  private static final String UNANSWERED = "?";

  private static final Pattern PERCENT_WORD = Pattern.compile("per ?cent$");

  /**
   * Reads what a table would, and also allows the unit after the number. Where the unit starts with
   * {@code %}, both {@code 20} and {@code 20%} are 20.
   */
  public static TypedNumber read(String text, String unit) {
    return read(text, unit, DecimalMark.UNKNOWN);
  }

  /**
   * Reads numbers that were pasted together, each in the unit at its place. As in a file, a decimal
   * mark that the others prove settles {@code 1.234}.
   */
  public static List<TypedNumber> readAll(List<String> texts, List<String> units) {
    DecimalMark mark =
        texts.stream()
            .map(text -> NumberText.of(text).mark())
            .reduce(DecimalMark.UNKNOWN, DecimalMark::and);
    return IntStream.range(0, texts.size())
        .mapToObj(i -> read(texts.get(i), units.get(i), mark))
        .toList();
  }

  private static TypedNumber read(String text, String unit, DecimalMark mark) {
    if (Names.tidy(text).isEmpty()) {
      return new TypedNumber(OptionalDouble.empty(), "", List.of());
    }
    if (text.endsWith(UNANSWERED) && !text.endsWith(UNANSWERED + UNANSWERED)) {
      TypedNumber asked = read(text.substring(0, text.length() - 1), unit);
      return asked.problem.isEmpty() ? refused("Not a number. " + howToType(unit)) : asked;
    }
    String typed = withoutUnit(PERCENT_WORD.matcher(Names.fold(text)).replaceFirst("%"), unit);
    NumberText number = NumberText.of(typed);
    if (!number.isNumber() || (unit.startsWith("%") && typed.endsWith("%"))) {
      return refused("Not a number. " + howToType(unit));
    }
    if (typed.endsWith("%") && !unit.equals(SHARE)) {
      return refused("This is not a percentage. " + howToType(unit));
    }
    if (!Double.isFinite(number.value())) {
      return refused("This number is too large.");
    }
    if (!number.isAmbiguous()) {
      return of(number.value());
    }
    boolean comma = typed.contains(",");
    double decimal = comma ? number.withComma() : number.withPoint();
    double thousands = comma ? number.withPoint() : number.withComma();
    if (mark == (comma ? DecimalMark.COMMA : DecimalMark.POINT)) {
      return of(decimal);
    }
    return new TypedNumber(
        OptionalDouble.empty(),
        "Do you mean %s or %s?".formatted(Numbers.text(decimal), Numbers.text(thousands)),
        List.of(decimal, thousands));
  }

  /** The unit may be cut short at a word or a slash, as {@code Gt} for {@code Gt CO2}. */
  private static String withoutUnit(String typed, String unit) {
    String own = Names.tidy(unit).toLowerCase(Locale.ROOT);
    for (int end = own.length(); end > 0; end--) {
      boolean whole = end == own.length() || " /,".indexOf(own.charAt(end)) >= 0;
      if (whole && typed.length() > end && typed.endsWith(own.substring(0, end))) {
        return typed.substring(0, typed.length() - end).strip();
      }
    }
    return typed;
  }

  private static String howToType(String unit) {
    if (unit.equals(SHARE)) {
      return "Type a fraction such as 0.15, or 15%.";
    }
    return unit.isEmpty() ? "Type a plain number." : "Type a number in " + unit + ".";
  }

  private static TypedNumber of(double value) {
    return new TypedNumber(OptionalDouble.of(value), "", List.of());
  }

  private static TypedNumber refused(String problem) {
    return new TypedNumber(OptionalDouble.empty(), problem, List.of());
  }
}
