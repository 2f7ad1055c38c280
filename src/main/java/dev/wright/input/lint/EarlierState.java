package dev.wright.input.lint;

import dev.wright.input.read.CaseTables;
import dev.wright.table.JsonValue;
import java.util.List;

/**
 * A case as it stood before one of its scenarios. A scenario that lengthens the periods, switches a
 * rule off or removes a technology is not warned of the rows that it leaves idle.
 */
public record EarlierState(JsonValue settings, CaseTables tables) {
  List<Integer> years() {
    return settings.get("years").items().stream().map(year -> year.node().asInt()).toList();
  }
}
