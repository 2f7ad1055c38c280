package dev.wright.input.check;

import dev.wright.input.model.Case;
import dev.wright.input.read.CaseTables;
import dev.wright.table.JsonValue;
import dev.wright.table.Row;
import java.util.List;
import java.util.Set;

/**
 * A valid case together with the rows that it was made of.
 *
 * @param profileRows the rows of load and availability that gave some region a value
 */
public record CheckedCase(
    Case input,
    JsonValue settings,
    CaseTables tables,
    Definitions names,
    RegionalTables regional,
    Set<Row> profileRows,
    List<LimitRows> limits,
    PolicyRows finance,
    PolicyRows subsidies,
    PolicyRows adjustments) {}
