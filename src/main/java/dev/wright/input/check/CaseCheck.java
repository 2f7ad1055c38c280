package dev.wright.input.check;

import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Slice;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTables;
import dev.wright.input.read.ModelSize;
import dev.wright.input.read.SettingsFile;
import dev.wright.table.JsonValue;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import java.util.List;

/** Checks that the settings and tables fit together, and makes the {@link Case} of them. */
public final class CaseCheck {

  private CaseCheck() {}

  /** Throws if there are errors, old or new; it goes on past one as far as it can. */
  public static CheckedCase check(JsonValue json, CaseTables tables, Problems problems) {
    // Settings that could not be read at all have had their error.
    Settings settings = SettingsFile.read(json, json.node().isObject() ? problems : new Problems());
    int periods = settings.years().size();
    Place place = json.place().atLine(0);
    ModelSize.check(tables, periods, place, problems);
    ModelSize.checkNumbers(tables, problems);
    Definitions names = Definitions.read(tables, problems);
    List<Slice> slices = SliceReader.read(tables, names, problems);
    List<Technology> technologies = TechnologyReader.read(names, problems);
    List<Curve> curves = new CurveReader(tables, names, technologies, problems).read();
    LimitReader limits = new LimitReader(tables, names, technologies, problems);
    long limitCount = limits.count(names.regions().rows().size());
    ModelSize.checkSize(limitCount, limitCount + " limits", periods, place, problems);
    PolicyReader policies = new PolicyReader(tables, names, technologies, problems);
    RegionReader reader = new RegionReader(tables, names, technologies, curves, policies, problems);
    List<Region> regions = reader.read(settings, limits);
    Case checked =
        new Case(
            settings,
            slices,
            technologies,
            curves,
            regions,
            limits.shared(regions),
            policies.budgets(),
            LinkReader.read(tables, names, regions, problems),
            List.of());
    problems.throwIfAny();
    ModelSize.checkRules(checked, place, problems);
    policies.checkCurveWeights(checked);
    problems.throwIfAny();
    return new CheckedCase(
        checked,
        json,
        tables,
        names,
        reader.regional(),
        reader.profileRows(),
        limits.found(),
        policies.financeRows(),
        policies.subsidyRows(),
        policies.adjustments.rows());
  }
}
