package dev.wright.input.lever;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.wright.table.JsonValue;
import dev.wright.table.NumberWords;
import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Range;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Gives one of the case's settings a value. */
record SettingLever(LeverForm form, String setting, JsonNode value, String now) implements Lever {
  static Lever discountRate(LeverForm form) {
    double percent =
        Numbers.rounded(100 * form.now.checkedSettings().discountRate(), LeverCase.DIGITS);
    double rate =
        form.fraction(
            LeverField.number("rate_percent", "Real rate a year", "%", Range.between(0, 100))
                .sliding(0, 15, 0.25)
                .startingAt(percent));
    return new SettingLever(
        form, "discount_rate", DoubleNode.valueOf(rate), NumberWords.plain(percent) + "%");
  }

  static Lever investors(LeverForm form) {
    List<LeverOption> options =
        List.of(
            LeverOption.of("planner", "A planner"), LeverOption.of("market", "Market investors"));
    boolean market = form.now.checkedSettings().marketInvestors();
    LeverOption chosen =
        form.choice(
            LeverField.of(LeverField.Type.CHOICE, "investors", "Who decides")
                .among(options)
                .startingAt(market ? "planner" : "market"));
    return new SettingLever(
        form,
        "investors",
        TextNode.valueOf(chosen.value()),
        market ? "market investors" : "a planner");
  }

  static Lever foresight(LeverForm form) {
    OptionalInt now = form.now.checkedSettings().foresightYears();
    double years =
        form.number(
            LeverField.of(LeverField.Type.WHOLE_NUMBER, "years", "Years ahead")
                .in("years")
                .sliding(5, 50, 5)
                .startingAt(now.orElse(15)));
    return new SettingLever(
        form,
        "foresight_years",
        IntNode.valueOf((int) years),
        now.isPresent() ? now.getAsInt() + " years" : "perfect foresight");
  }

  @Override
  public void apply() {
    Place place = form.rows.place();
    form.now.set(
        JsonValue.object(Map.of(setting, JsonValue.scalar(value, place, setting)), place, ""));
  }

  @Override
  public PresentValue present() {
    return PresentValue.of(now, List.of());
  }
}
