package dev.wright.methods.study;

import dev.wright.table.NumberWords;

/** A number with the user's name for it, which may be empty. */
public record Named(String name, double value) {
  /** The name, or else the number with its unit. */
  public String label(String unit) {
    return name.isEmpty() ? NumberWords.precise(value) + " " + unit : name;
  }
}
