package dev.wright.methods.study;

import dev.wright.table.NumberWords;

/** Units and amounts in a study's currency, which is empty if the study does not name it. */
public record Money(String currency) {
  /** "EUR/MWh", or "per MWh". */
  public String per(String unit) {
    return currency.isEmpty() ? "per " + unit : currency + "/" + unit;
  }

  /** "50 EUR/MWh". */
  public String per(double value, String unit) {
    return NumberWords.precise(value) + " " + per(unit);
  }

  /** "673.9 billion EUR". */
  public String amount(double value) {
    return (NumberWords.amount(value) + " " + currency).strip();
  }

  /** " (EUR)" to follow a title, or nothing. */
  public String bracketed() {
    return currency.isEmpty() ? "" : " (" + currency + ")";
  }

  /** "billion EUR", for an axis. */
  public String in(String scale) {
    return (scale + " " + currency).strip();
  }
}
