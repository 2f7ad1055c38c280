package dev.wright.input.lever;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.wright.table.Numbers;
import dev.wright.table.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One value of a lever: its key in a scenario file, and its control on a card.
 *
 * @param blank what leaving it out means; null if it must be given
 * @param slider the least, the most and the step that a card offers; empty for no slider
 * @param initial what a new card starts with; null for a blank
 */
public record LeverField(
    String key,
    String label,
    Type type,
    String unit,
    @JsonIgnore Range range,
    @Nullable String blank,
    List<Double> slider,
    List<LeverOption> options,
    @Nullable Object initial) {

  public enum Type {
    NUMBER,
    WHOLE_NUMBER,
    YEAR,
    CHOICE,
    TEXT
  }

  static LeverField number(String key, String label, String unit, Range range) {
    return new LeverField(key, label, Type.NUMBER, unit, range, null, List.of(), List.of(), null);
  }

  static LeverField of(Type type, String key, String label) {
    Range range = type == Type.YEAR ? Range.YEAR : Range.POSITIVE;
    return new LeverField(key, label, type, "", range, null, List.of(), List.of(), null);
  }

  LeverField in(String newUnit) {
    return new LeverField(key, label, type, newUnit, range, blank, slider, options, initial);
  }

  LeverField optional(String blankMeans) {
    return new LeverField(key, label, type, unit, range, blankMeans, slider, options, initial);
  }

  LeverField sliding(double least, double most, double step) {
    List<Double> ends = List.of(least, most, Numbers.rounded(step, 3));
    return new LeverField(key, label, type, unit, range, blank, ends, options, initial);
  }

  /** A slider from 0 to a round number that is at least this. */
  LeverField slidingTo(double most) {
    double power = most > 0 ? Math.pow(10, Math.floor(Math.log10(most))) : 1;
    double top = Numbers.rounded(power * Math.max(1, Math.ceil(most / power)), 3);
    return sliding(0, top, power / 50);
  }

  LeverField among(List<LeverOption> choices) {
    return new LeverField(key, label, type, unit, range, blank, slider, choices, initial);
  }

  LeverField startingAt(@Nullable Object value) {
    return new LeverField(key, label, type, unit, range, blank, slider, options, value);
  }

  public boolean takesNumber() {
    return type != Type.CHOICE && type != Type.TEXT;
  }
}
