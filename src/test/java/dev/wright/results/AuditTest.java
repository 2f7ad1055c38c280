package dev.wright.results;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wright.formulation.RegionPlan;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.solve.Solution;
import dev.wright.solve.Solver;
import dev.wright.solve.SolverConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The audit must notice a plan that was tampered with, or that was solved for other rules. */
class AuditTest {
  private static final Path CASE = Path.of("src/test/resources/cases/all-rules-1");
  private static final int PV = 2;
  private static final int BATTERY = 6;

  @Test
  void tamperedQuantitiesAreCaught() {
    assertCaught("balance[North", plan -> plan.outputGw(0, 0)[0] += 0.01);
    assertCaught("vintages[North,pv", plan -> plan.newGw.of(PV)[1] += 0.01);
    assertCaught("available[North,pv", plan -> plan.outputGw(PV, 1)[0] += 0.01);
    assertCaught("storage_cycle[North,battery", plan -> plan.chargeGw(BATTERY, 3)[2] += 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "reserve[ | {'settings': {'reserve_margin': 2}}",
        "build_rate[ | {'settings': {'build_rate': {'max_growth': 1.01}}}",
        "cost parts | {'settings': {'penalty': null}}",
        "cost parts | {'patches': [{'table': 'data/curves.csv', 'scale': {'start_cost_per_kw': 1.001}}]}",
        "cost parts | {'patches': [{'table': 'regions/fuel_prices.csv', 'scale': {'price_per_mwh': 1.001}}]}",
        "storage_energy[ | {'patches': [{'table': 'data/technologies.csv', 'where': {'technology': 'battery'}, 'set': {'storage_hours': 1}}]}",
        "min_share[ | {'patches': [{'table': 'regions/limits.csv', 'where': {'limit': 'min_share'}, 'set': {'value': 1.5}}]}"
      })
  void aPlanForOtherRulesIsCaught(String fault, String patch) throws IOException {
    Case other =
        CaseFiles.read(CASE, "")
            .patched(new ObjectMapper().readTree(patch.replace('\'', '"')), "test")
            .check();
    Solution s = solve();
    Solution mismatched =
        new Solution(
            other,
            s.config(),
            s.plan(),
            s.end(),
            s.ending(),
            s.alternatives(),
            s.history(),
            s.warnings());
    assertThatThrownBy(() -> new Results(mismatched))
        .hasMessageContainingAll("failed its audit", fault);
  }

  private static void assertCaught(String fault, Consumer<RegionPlan> tamper) {
    Solution solution = solve();
    tamper.accept(solution.plan().regions().get(0));
    assertThatThrownBy(() -> new Results(solution))
        .hasMessageContainingAll("failed its audit", fault);
  }

  private static Solution solve() {
    return Solver.solve(
        CaseFiles.read(CASE, "").check(),
        new SolverConfig("first", 0, 60, 1, 0, 0, Optional.empty()));
  }
}
