package dev.wright.lp;

import java.util.List;

/** The name of a row or column, such as {@code build_rate[NAM,wave,2033]}. */
public record Name(String family, List<String> keys) {
  public static Name of(String family, String... keys) {
    return new Name(family, List.of(keys));
  }

  @Override
  public String toString() {
    return keys.isEmpty() ? family : family + "[" + String.join(",", keys) + "]";
  }
}
