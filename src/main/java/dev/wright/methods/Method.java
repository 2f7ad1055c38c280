package dev.wright.methods;

import dev.wright.methods.costcurve.CostCurve;
import dev.wright.methods.futurecost.FutureCost;
import dev.wright.methods.investment.InvestmentMethod;
import dev.wright.methods.relatedness.Relatedness;
import dev.wright.methods.study.Answer;
import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.methods.targets.CostTargets;
import dev.wright.table.Names;
import java.util.Arrays;
import java.util.List;

/** The five methods, with the papers they are from. */
enum Method {
  COST_CURVE(
      "cost-curve",
      "Cost curve and break-even capacity",
      "J. Hayward (2021), Wave energy cost projections: a report for Wave Swell Energy Limited,"
          + " CSIRO"),
  LEARNING_INVESTMENT(
      "learning-investment",
      "Learning investment",
      "P. Kerr, D. R. Noble, J. Hodges and H. Jeffrey (2021), Implementing Radical Innovation in"
          + " Renewable Energy Experience Curves, Energies 14, 2364"),
  FUTURE_COST(
      "future-cost",
      "Future cost from an uncertain breakdown",
      "P. Ruiz-Minguela et al. (2023), Estimating Future Costs of Emerging Wave Energy"
          + " Technologies"),
  RELATEDNESS(
      "relatedness",
      "Experience curves for related technologies",
      "C. G. Hernandez-Negron, E. Baker and A. P. Goldstein, Experience curves and the relatedness"
          + " of technologies: Offshore and onshore wind energy, University of Massachusetts Amherst"),
  COST_TARGETS(
      "cost-targets",
      "Today's cost targets from a future LCOE",
      "S. Pennock et al. (2022), Deriving Current Cost Requirements from Future Targets, Energies"
          + " 15, 1732");

  final String key;
  final String title;
  final String citation;

  Method(String key, String title, String citation) {
    this.key = key;
    this.title = title;
    this.citation = citation;
  }

  /** The method that a study file names. */
  static Method of(StudyFile file) {
    List<String> keys = Arrays.stream(values()).map(method -> method.key).toList();
    if (!file.has("method")) {
      file.error(
          "method",
          "the value is missing",
          "Choose from: " + String.join(", ", keys) + ". A sweep is run with: wright sweep FILE");
    }
    if (List.of("market", "odds").contains(Names.foldKeyword(file.get("method").node().asText()))) {
      file.error("method", "this study solves the case", "Run it with: wright study FILE");
      file.check();
    }
    String key = file.choice("method", keys, "");
    file.check();
    return Arrays.stream(values()).filter(method -> method.key.equals(key)).findAny().orElseThrow();
  }

  List<StudyTable> tables() {
    return switch (this) {
      case COST_CURVE -> CostCurve.TABLES;
      case LEARNING_INVESTMENT -> List.of();
      case FUTURE_COST -> FutureCost.TABLES;
      case RELATEDNESS -> Relatedness.TABLES;
      case COST_TARGETS -> CostTargets.TABLES;
    };
  }

  Answer run(StudyFile file) {
    return switch (this) {
      case COST_CURVE -> CostCurve.run(file);
      case LEARNING_INVESTMENT -> InvestmentMethod.run(file);
      case FUTURE_COST -> FutureCost.run(file);
      case RELATEDNESS -> Relatedness.run(file);
      case COST_TARGETS -> CostTargets.run(file);
    };
  }
}
