package dev.wright.lp;

import java.util.ArrayList;
import java.util.List;

/**
 * The name of a row or column, such as {@code build_rate[NAM,wave,2033]}. The world has a million,
 * so the keys on either side of the year are lists that many names share.
 *
 * @param year 0 if it belongs to no single year
 */
public record Name(String family, List<String> before, int year, List<String> after) {
  public static Name of(String family, String... keys) {
    return new Name(family, List.of(keys), 0, List.of());
  }

  public List<String> keys() {
    List<String> keys = new ArrayList<>(before);
    if (year != 0) {
      keys.add(Integer.toString(year));
    }
    keys.addAll(after);
    return keys;
  }

  // A record's own equals and hashCode are several times slower in a Java that has just started.
  @Override
  public boolean equals(Object other) {
    return other instanceof Name name
        && year == name.year
        && family.equals(name.family)
        && before.equals(name.before)
        && after.equals(name.after);
  }

  @Override
  public int hashCode() {
    return hashed(hashed(family.hashCode(), before) * 8191 + year, after);
  }

  @Override
  public String toString() {
    List<String> keys = keys();
    return keys.isEmpty() ? family : family + "[" + String.join(",", keys) + "]";
  }

  private static int hashed(int start, List<String> keys) {
    int hash = start;
    for (int k = 0; k < keys.size(); k++) {
      hash = hash * 524_287 + keys.get(k).hashCode();
    }
    return hash;
  }
}
