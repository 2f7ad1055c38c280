package dev.wright.table;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects errors and warnings so that the user sees all of them at once. */
public final class Problems {
  /** The most errors that one message lists. */
  public static final int MAX_KEPT = 500;

  private final Set<Problem> errors = new LinkedHashSet<>();
  private final Set<Problem> warnings = new LinkedHashSet<>();

  /**
   * Records an error.
   *
   * @throws InputException once there are so many that looking further helps nobody
   */
  public void error(Problem problem) {
    if (errors.size() >= MAX_KEPT) {
      throw new InputException(inFileOrder(), true);
    }
    errors.add(problem);
  }

  public void warn(Problem problem) {
    if (warnings.size() < MAX_KEPT) {
      warnings.add(problem);
    }
  }

  public boolean hasErrors() {
    return !errors.isEmpty();
  }

  public int errorCount() {
    return errors.size();
  }

  public List<Problem> warnings() {
    return List.copyOf(warnings);
  }

  private List<Problem> inFileOrder() {
    return errors.stream()
        .sorted(
            Comparator.comparing((Problem error) -> error.place().file())
                .thenComparingInt(error -> error.place().line()))
        .toList();
  }

  /** Throws an {@link InputException} with the errors, by file and line, if there are any. */
  public void throwIfAny() {
    if (hasErrors()) {
      throw new InputException(inFileOrder());
    }
  }
}
