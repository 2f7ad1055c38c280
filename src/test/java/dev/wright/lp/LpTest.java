package dev.wright.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import dev.wright.formulation.Past;
import dev.wright.formulation.WorldModel;
import dev.wright.formulation.ZoneModel;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.input.model.Horizon;
import dev.wright.solve.RandomCase;
import dev.wright.solve.Solver;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class LpTest {
  @Test
  void aProgrammeRejectsNanAndRepeatedNames() {
    LinearProgram lp = new LinearProgram();
    int x = lp.column(Name.of("x", "a"), 1);
    assertThatThrownBy(() -> lp.column(Name.of("x", "a"), 1)).hasMessage("x[a] is named twice");
    lp.trim();
    assertThatThrownBy(() -> lp.column(Name.of("x", "a"), 1)).hasMessage("x[a] is named twice");
    assertThatThrownBy(() -> lp.atMost(Name.of("r"), Terms.of(Double.NaN, x), 1))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> lp.atMost(Name.of("s"), Terms.of(1, x), Double.NaN))
        .hasMessageContaining("NaN");
  }

  /** The portable path is the only one on Windows. */
  @Test
  void clpAndGlopAgreeAsTheCostsChange() {
    Case input = RandomCase.of(3);
    ZoneModel model =
        new WorldModel(
                input,
                Horizon.of(input.settings()),
                new Past(),
                false,
                (zones, zone) -> List.of(zone.apply(0)))
            .zones.get(0);
    LinearProgram lp = model.programme();
    try (Simplex direct = Simplex.of(lp);
        Simplex portable = Simplex.portable(lp)) {
      for (int plant = 0; plant < 5; plant++) {
        double[] costs = lp.costs();
        costs[model.buildColumn(plant, 1)] += 3000;
        assertThat(direct.solve(costs, null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
        assertThat(portable.solve(costs, null, () -> false)).isEqualTo(Simplex.Status.OPTIMAL);
        assertThat(dot(costs, portable.values()))
            .isCloseTo(dot(costs, direct.values()), within(1e-4));
        assertThat(dot(bounds(lp), portable.duals()))
            .isCloseTo(dot(bounds(lp), direct.duals()), within(1e-2));
      }
    }
  }

  @Test
  void anExportedMpsFileHasTheProvenOptimum() throws IOException {
    StringWriter text = new StringWriter();
    Export.mps(
        Solver.milp(CaseFiles.read(Path.of("src/test/resources/cases/all-rules-2"), "").check(), 1),
        text);
    assertThat(text.toString()).contains("build_rate[North,wave,2030]");
    assertThat(Mip.objection("SCIP", "").isEmpty()).as("the natives load").isTrue();
    ModelBuilder model = new ModelBuilder();
    assertThat(model.importFromMpsString(text.toString())).isTrue();
    ModelSolver solver = new ModelSolver("scip");
    assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(solver.getObjectiveValue()).isCloseTo(389756.4099034, within(0.3));
  }

  @Test
  void anLpFileKeepsAwkwardNamesApart() throws IOException {
    LinearProgram lp = new LinearProgram();
    int x = lp.column(Name.of("x", "=1+1"), -LinearProgram.INFINITY, 4, -0.1);
    int y = lp.column(new LinearProgram.Column(Name.of("x", "é1 1"), 0, 1, true), 2);
    lp.atLeast(Name.of("r"), Terms.of(1, x).add(-3, y), 1);
    lp.addConstant(5);
    StringWriter text = new StringWriter();
    Export.lp(lp, text);
    assertThat(text.toString())
        .isEqualToIgnoringWhitespace(
            """
            \\ 1_1~1 = "=1+1"
            \\ 1_1~2 = "é1 1"
            Minimize cost: - 0.1 x(1_1~1) + 2.0 x(1_1~2) + 5.0 constant
            Subject To r: + 1.0 x(1_1~1) - 3.0 x(1_1~2) >= 1.0
            Bounds -inf <= x(1_1~1) <= 4.0 0.0 <= x(1_1~2) <= 1.0 1.0 <= constant <= 1.0
            General x(1_1~2) End
            """);
  }

  @Test
  void exportedNamesAreShortDistinctAndTraceable() {
    String long1 = "a".repeat(60) + "1";
    String long2 = "a".repeat(60) + "2";
    ExportNames names = new ExportNames("[", "]");
    List<String> texts =
        List.of(
                Name.of("x", "风电", "2030"),
                Name.of("x", "海电", "2030"),
                Name.of("y", "风电", "~1"),
                Name.of("x", long1),
                Name.of("x", long1, long2),
                Name.of("x", long2, long1),
                Name.of("x", "line\nbreak"),
                Name.of("x", "abcdefghijk,".repeat(9).split(",")))
            .stream()
            .map(names::of)
            .toList();
    assertThat(texts)
        .doesNotHaveDuplicates()
        .allMatch(text -> text.matches("[a-z][!-~]{0,99}"))
        .startsWith("x[~1,2030]", "x[~2,2030]", "y[~1,1~3]", "x[" + long1 + "]");
    assertThat(names.legend())
        .contains("~1 = \"风电\"", "~2 = \"海电\"", "1~3 = \"~1\"", "line_break~6 = \"line\\nbreak\"")
        .containsSequence(
            "aaaaaaaaaaaa~4 = \"" + long1.substring(0, 35) + "\"",
            "aaaaaaaaaaaa~4 + \"" + long1.substring(35) + "\"");
  }

  private static double[] bounds(LinearProgram lp) {
    return lp.rows().stream()
        .mapToDouble(row -> Double.isFinite(row.lower()) ? row.lower() : row.upper())
        .toArray();
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
