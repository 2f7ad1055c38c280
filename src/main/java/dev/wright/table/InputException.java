package dev.wright.table;

import java.util.List;
import java.util.stream.Collectors;

/** Bad input or usage. The message lists every problem, one a line, and is ready to print. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final List<Problem> problems;

  /** A fault that has no place in a file. */
  public InputException(String cause) {
    this(Place.of("").problem(cause, ""));
  }

  public InputException(Problem problem) {
    this(List.of(problem));
  }

  public InputException(List<Problem> problems) {
    this(problems, false);
  }

  InputException(List<Problem> problems, boolean cutShort) {
    super(describe(problems, cutShort));
    this.problems = List.copyOf(problems);
  }

  private InputException(InputException cause, String lastLine) {
    super(cause.getMessage() + "\n" + lastLine, cause);
    problems = cause.problems;
  }

  /** The same problems, with a last line that is about all of them. */
  public InputException endingWith(String line) {
    return new InputException(this, line.replaceAll("\\p{Cc}", " "));
  }

  public List<Problem> problems() {
    return problems;
  }

  private static String describe(List<Problem> problems, boolean cutShort) {
    if (problems.size() == 1) {
      return problems.get(0).toString();
    }
    return problems.size()
        + " problems in the input:"
        + problems.stream().map(problem -> "\n  " + problem).collect(Collectors.joining())
        + (cutShort ? "\nThere are more. Mend these and try again." : "");
  }
}
