package dev.wright.lp;

import java.util.List;

/**
 * The name of a row or column, such as {@code build_rate[NAM,wave,2033]}.
 *
 * @param year the one among its keys; 0 if it belongs to no single year
 */
public record Name(String family, List<String> keys, int year) {
  public Name(String family, List<String> keys) {
    this(family, keys, 0);
  }

  public static Name of(String family, String... keys) {
    return new Name(family, List.of(keys));
  }

  @Override
  public String toString() {
    return keys.isEmpty() ? family : family + "[" + String.join(",", keys) + "]";
  }
}
