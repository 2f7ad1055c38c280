package dev.wright.methods.study;

/** A number with the user's name for it, which may be empty. */
public record Named(String name, double value) {
  /** The name, or else the number with its unit. */
  public String label(String unit) {
    return name.isEmpty() ? Figures.number(value) + " " + unit : name;
  }
}
