package dev.wright.solve.start;

import dev.wright.formulation.ZoneModel;
import dev.wright.lp.Name;
import dev.wright.lp.Programme;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Knows a row or column from one run to the next by a 64-bit hash of its name. A pool goes by its
 * first technology, so that it is still known when another joins it.
 */
final class NameKeys {
  private static final Set<String> OF_POOLS = Set.of("output", "available");

  private final List<String> technologies;
  private final Map<String, String> firstOfPool = new HashMap<>();

  private NameKeys(ZoneModel zone) {
    technologies = zone.plants().stream().map(one -> one.plant().technology().id()).toList();
  }

  /** Those of the columns, then those of the rows. */
  static long[] of(ZoneModel zone) {
    return Stream.concat(
            zone.programme().columns().stream().map(Programme.Column::name),
            zone.programme().rows().stream().map(Programme.Row::name))
        .mapToLong(new NameKeys(zone)::key)
        .toArray();
  }

  private long key(Name name) {
    long hash = mixed(0xCBF29CE484222325L, name.family());
    for (int k = 0; k < name.keys().size(); k++) {
      String key = name.keys().get(k);
      boolean pool = k == 1 && OF_POOLS.contains(name.family());
      hash = mixed(hash, pool ? firstOfPool.computeIfAbsent(key, this::first) : key);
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
    for (int i = 0; i <= text.length(); i++) {
      hash = (hash ^ (i < text.length() ? text.charAt(i) : 0)) * 0x100000001B3L;
    }
    return hash;
  }
}
