package dev.wright.solve.start;

import dev.wright.formulation.ZoneModel;
import dev.wright.lp.Name;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Knows a row or column from one run to the next by a 64-bit hash of its name. A pool goes by its
 * first technology, so that it is still known when another joins it.
 */
final class NameKeys {
  private static final Set<String> OF_POOLS = Set.of("output", "available");
  private static final long PRIME = 0x100000001B3L;

  private final List<String> technologies;
  private final Map<String, String> firstOfPool = new HashMap<>();

  // Of the last name, which the next mostly shares.
  private int year;
  private String yearText = "";

  private NameKeys(ZoneModel zone) {
    technologies = zone.plants().stream().map(one -> one.plant().technology().id()).toList();
  }

  /** Those of the columns, then those of the rows. */
  static long[] of(ZoneModel zone) {
    NameKeys hashes = new NameKeys(zone);
    List<Name> names = zone.programme().names();
    long[] keys = new long[names.size()];
    Arrays.setAll(keys, i -> hashes.key(names.get(i)));
    return keys;
  }

  private long key(Name name) {
    long hash = mixed(0xCBF29CE484222325L, name.family());
    for (int k = 0; k < name.before().size(); k++) {
      String key = name.before().get(k);
      boolean pool = k == 1 && OF_POOLS.contains(name.family());
      hash = mixed(hash, pool ? firstOfPool.computeIfAbsent(key, this::first) : key);
    }
    if (name.year() != year) {
      year = name.year();
      yearText = Integer.toString(year);
    }
    hash = year == 0 ? hash : mixed(hash, yearText);
    for (int k = 0; k < name.after().size(); k++) {
      hash = mixed(hash, name.after().get(k));
    }
    return hash;
  }

  private String first(String pool) {
    return technologies.stream()
        .filter(id -> (pool + " ").startsWith(id + " "))
        .max(Comparator.comparingInt(String::length))
        .orElse(pool);
  }

  // FNV-1a, with each text ended by a zero.
  private static long mixed(long start, String text) {
    long hash = start;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * PRIME;
    }
    return hash * PRIME;
  }
}
