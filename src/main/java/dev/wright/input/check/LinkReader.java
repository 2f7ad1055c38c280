package dev.wright.input.check;

import dev.wright.input.model.Link;
import dev.wright.input.model.Region;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads the links between regions. */
final class LinkReader {
  private LinkReader() {}

  static List<Link> read(
      CaseTables tables, Definitions names, List<Region> regions, Problems problems) {
    List<String> ids = names.regions().all();
    List<Link> links = new ArrayList<>();
    for (Row row : tables.rows(CaseTable.LINKS)) {
      int from = ids.indexOf(names.regions().of(row.text("from")));
      int to = ids.indexOf(names.regions().of(row.text("to")));
      if (from < 0 || to < 0) {
        continue;
      }
      if (from == to) {
        problems.error(row.problem("to", "a link needs two different regions", ""));
      } else if (!regions.get(from).hours().equals(regions.get(to).hours())) {
        problems.error(
            row.problem(
                "to",
                "the slices have other hours in " + ids.get(to) + " than in " + ids.get(from),
                "Give linked regions the same hours in " + tables.name(CaseTable.LOAD) + "."));
      }
      links.add(
          new Link(
              from,
              to,
              row.number("existing_gw", 0),
              row.number("loss", 0),
              expansion(row, problems),
              row.origin()));
    }
    return List.copyOf(links);
  }

  private static Optional<Link.Expansion> expansion(Row row, Problems problems) {
    if (row.number("max_gw") < row.number("existing_gw")) {
      problems.error(
          row.problem(
              "max_gw",
              "less than existing_gw, " + row.text("existing_gw"),
              "It counts the existing part too."));
    }
    if (!row.has("capex_per_kw")) {
      return Optional.empty();
    }
    if (!row.has("lifetime_years")) {
      problems.error(
          row.problem(
              "capex_per_kw",
              "the pair is half given: lifetime_years is missing",
              "Give lifetime_years too, or leave capex_per_kw blank."));
    }
    return Optional.of(
        new Link.Expansion(
            row.number("capex_per_kw"),
            row.number("lifetime_years"),
            row.number("max_gw", Double.POSITIVE_INFINITY),
            row.integer("first_year")));
  }
}
