package dev.wright.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The parts of a scenario such as {@code a+b+c}. */
public final class ScenarioParts {
  private ScenarioParts() {}

  static List<String> of(String scenario) {
    return Arrays.stream(scenario.split("\\+", -1))
        .map(String::strip)
        .filter(part -> !part.isEmpty())
        .toList();
  }

  /**
   * The scenarios, each after those that lead up to it from the first, one part at a time. One
   * scenario alone is led up to from the case as it stands, which is the empty name.
   */
  public static List<String> withSteps(List<String> scenarios) {
    List<String> base = scenarios.size() == 1 ? List.of() : of(scenarios.get(0));
    Set<String> all = new LinkedHashSet<>(List.of(String.join("+", base)));
    for (String scenario : scenarios) {
      List<String> parts = of(scenario);
      boolean extendsBase = parts.stream().filter(base::contains).toList().equals(base);
      for (int taken = 1; taken < parts.size() && extendsBase; taken++) {
        List<String> step = new ArrayList<>(parts.subList(0, taken));
        parts.stream().skip(taken).filter(base::contains).forEach(step::add);
        all.add(String.join("+", step));
      }
      all.add(String.join("+", parts));
    }
    return List.copyOf(all);
  }
}
