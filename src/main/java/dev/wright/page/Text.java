package dev.wright.page;

/** A paragraph. */
public record Text(String text, Tone tone) implements Block {
  /** How much attention a paragraph asks for, from least to most. */
  public enum Tone {
    NOTE,
    PLAIN,
    FINDING,
    WARNING,
    ALARM
  }

  public static Text of(String text) {
    return new Text(text, Tone.PLAIN);
  }

  /** Small print: sources and definitions. */
  public static Text note(String text) {
    return new Text(text, Tone.NOTE);
  }

  /** The sentence a reader should take away. */
  public static Text finding(String text) {
    return new Text(text, Tone.FINDING);
  }

  public static Text warning(String text) {
    return new Text(text, Tone.WARNING);
  }

  /** A warning that must not be missed. */
  public static Text alarm(String text) {
    return new Text(text, Tone.ALARM);
  }
}
