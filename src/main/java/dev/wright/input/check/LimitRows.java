package dev.wright.input.check;

import dev.wright.input.model.Area;
import dev.wright.input.model.Limit;
import dev.wright.table.Row;
import java.util.List;

/**
 * A limit in one area, whether or not it covers any plant there.
 *
 * @param starRows the {@code *} rows of the same limit in a region: {@code rows} themselves, or
 *     those that they replace
 */
public record LimitRows(Area area, Limit limit, List<Row> rows, List<Row> starRows) {}
