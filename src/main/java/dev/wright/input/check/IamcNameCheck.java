package dev.wright.input.check;

import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.List;
import java.util.Set;

/** Warns of names that pandas, and so pyam, would lose on reading the results. */
public final class IamcNameCheck {
  /** The default {@code na_values} of {@code pandas.read_csv}, which heeds letter case. */
  private static final Set<String> MISSING =
      Set.of(
          ("#N/A,#N/A N/A,#NA,-1.#IND,-1.#QNAN,-NaN,-nan,1.#IND,1.#QNAN,<NA>,N/A,NA,NULL,NaN,None,"
                  + "n/a,nan,null")
              .split(",", -1));

  private IamcNameCheck() {}

  public static boolean readsAsMissing(String name) {
    return MISSING.contains(name);
  }

  public static void check(List<Row> regions, Problems problems) {
    for (Row row : regions) {
      if (readsAsMissing(row.text("region"))) {
        problems.warn(
            row.problem(
                "region",
                "pandas and pyam read this name as an empty cell, so pyam cannot load iamc.csv",
                "To use them, give the region another name in every table."));
      }
    }
  }
}
