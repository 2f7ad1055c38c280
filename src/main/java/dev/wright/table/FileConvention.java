package dev.wright.table;

import java.util.Collection;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Settles {@code 1,234} and {@code 1.234} from the other numbers in the file, then from the files
 * saved with it. A reading that rests on less than that comes with a warning.
 */
final class FileConvention implements Cells.Convention {
  private final Source sheet;
  private final Collection<Source> savedWith;
  private final Problems problems;
  private @Nullable Evidence evidence;
  private boolean warned;

  /**
   * What a file or sheet offers as evidence.
   *
   * @param numberCells all the text that stands where a number belongs
   * @param markByValues the decimal mark under which alone its values make sense, if there is one
   */
  record Source(
      char delimiter, Supplier<Iterable<String>> numberCells, Supplier<DecimalMark> markByValues) {}

  private record Evidence(DecimalMark mark, boolean grouped) {
    Evidence and(Evidence other) {
      return new Evidence(mark.and(other.mark), grouped || other.grouped);
    }
  }

  FileConvention(Source sheet, Collection<Source> savedWith, Problems problems) {
    this.sheet = sheet;
    this.savedWith = savedWith;
    this.problems = problems;
  }

  @Override
  public double settle(String typed, NumberText number, Place place, String field) {
    if (evidence == null) {
      evidence = gather();
    }
    boolean comma = typed.contains(",");
    double decimal = comma ? number.withComma() : number.withPoint();
    double thousands = comma ? number.withPoint() : number.withComma();
    DecimalMark mark = evidence.mark();
    if (mark == (comma ? DecimalMark.COMMA : DecimalMark.POINT)) {
      return decimal;
    }
    if (mark == DecimalMark.MIXED) {
      return !comma && sheet.delimiter() == ',' && !evidence.grouped() ? decimal : Double.NaN;
    }
    if (mark != DecimalMark.UNKNOWN) {
      if (evidence.grouped()) {
        return thousands;
      }
      // A comma-separated file with one stray decimal comma does not make 1.234 a thousand.
      return !comma && sheet.delimiter() == ','
          ? Double.NaN
          : doubted(typed, thousands, decimal, place, field);
    }
    if (sheet.delimiter() == ';') {
      return doubted(typed, decimal, thousands, place, field);
    }
    return comma ? Double.NaN : decimal;
  }

  private double doubted(String typed, double chosen, double other, Place place, String field) {
    if (!warned) {
      warned = true;
      problems.warn(
          new Problem(
              place,
              field,
              typed,
              "ambiguous: read as %s, not %s, and likewise in the rest of the file"
                  .formatted(Numbers.text(chosen), Numbers.text(other)),
              "Leave out thousands separators, or add a 0 after the decimals."));
    }
    return chosen;
  }

  private Evidence gather() {
    Evidence found = of(sheet);
    if (found.mark() == DecimalMark.UNKNOWN && sheet.delimiter() != ',') {
      for (Source other : savedWith) {
        if (other.delimiter() == sheet.delimiter()) {
          found = found.and(of(other));
        }
      }
    }
    return found;
  }

  private static Evidence of(Source sheet) {
    DecimalMark byValues = sheet.markByValues().get();
    Evidence found = new Evidence(byValues, byValues != DecimalMark.UNKNOWN);
    for (String cell : sheet.numberCells().get()) {
      if (cell.contains(".") || cell.contains(",")) {
        NumberText number = NumberText.of(cell);
        found = found.and(new Evidence(number.mark(), number.grouped()));
      }
    }
    return found;
  }
}
