package dev.wright.table;

/**
 * Where something was typed.
 *
 * @param file as the user knows it; empty if there is none
 * @param line from 1; 0 for the whole file
 * @param part such as {@code patch 3}; empty if the line says enough
 */
public record Place(String file, int line, String part) {
  public static Place of(String file) {
    return new Place(file, 0, "");
  }

  public static Place of(String file, int line) {
    return new Place(file, line, "");
  }

  public Place withPart(String newPart) {
    return new Place(file, line, newPart);
  }

  /** A fault of this place as a whole. The suggestion may be empty. */
  public Problem problem(String cause, String suggestion) {
    return new Problem(this, "", "", cause, suggestion);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? " line " + line : "") + (part.isEmpty() ? "" : " (" + part + ")");
  }
}
