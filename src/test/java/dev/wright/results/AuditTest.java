package dev.wright.results;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.wright.formulation.RegionPlan;
import dev.wright.input.CaseFiles;
import dev.wright.input.model.Case;
import dev.wright.solve.Solution;
import dev.wright.solve.SolveOptions;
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
    assertMismatch(CASE, fault, patch);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "carbon_budget[World | {'patches': [{'table': 'budgets', 'set': {'emissions_mt': 1}}]}",
        "min_capacity_gw[union | {'patches': [{'table': 'limits', 'where': {'region': 'union', 'limit': 'min_capacity_gw'}, 'set': {'value': 900}}]}",
        "closing_pace[ | {'settings': {'early_retirement_share': 0.0001}}",
        "reserve[ | {'settings': {'capacity_credit': 'slices', 'reserve_margin': 1}}",
        "cost parts | {'patches': [{'table': 'adjustment', 'add': [{'region': '*', 'technology': '*', 'growth_premium': 1}]}]}",
        "cost parts | {'settings': {'grid_cost_per_mwh': 9}, 'patches': [{'table': 'technologies', 'where': {'technology': 'pv'}, 'set': {'groups': 'renewable variable'}}]}",
        "kept[ | {'settings': {'early_retirement_from': null}}",
        "link_vintages[ | {'patches': [{'table': 'links', 'scale': {'existing_gw': 0.5}}]}",
        "link_max_gw[ | {'patches': [{'table': 'links', 'set': {'max_gw': 2}}]}",
        "link_build[ | {'patches': [{'table': 'links', 'set': {'first_year': 2090}}]}",
        "balance[ | {'patches': [{'table': 'links', 'set': {'loss': 0.5}}]}",
        "fuel_balance[ | {'patches': [{'table': 'fuel_demand', 'scale': {'demand_twh': 1.01}}]}",
        "reserve[South | {'patches': [{'table': 'regions', 'where': {'region': 'South'}, 'set': {'reserve_margin': 3}}]}",
        "cost parts | {'patches': [{'table': 'subsidies', 'scale': {'payment_per_mwh': 1.01}}]}",
        "cost parts | {'patches': [{'table': 'finance', 'scale': {'cost_of_capital': 1.01}}]}",
        "cost parts | {'patches': [{'table': 'reference_prices', 'scale': {'price_per_kw': 1.01}}]}",
        "cost parts | {'patches': [{'table': 'outside_experience', 'scale': {'experience_gw': 1.1}}]}",
        "cost parts | {'patches': [{'table': 'limits', 'scale': {'excess_price': 1.1}}]}"
      })
  void aPlanForOtherLeversIsCaught(String fault, String patch) throws IOException {
    assertMismatch(Path.of("src/test/resources/levers/all-levers-1"), fault, patch);
  }

  private static void assertMismatch(Path dir, String fault, String patch) throws IOException {
    Case other =
        CaseFiles.read(dir, "")
            .patched(new ObjectMapper().readTree(patch.replace('\'', '"')), "test")
            .check();
    Solution s = solve(dir);
    Solution mismatched =
        new Solution(
            other,
            s.config(),
            s.plan(),
            s.end(),
            s.ending(),
            s.alternatives(),
            s.history(),
            s.warnings(),
            s.warmStart(),
            s.startMillion());
    assertThatThrownBy(() -> new Results(mismatched))
        .hasMessageContainingAll("failed its audit", fault);
  }

  private static void assertCaught(String fault, Consumer<RegionPlan> tamper) {
    Solution solution = solve(CASE);
    tamper.accept(solution.plan().regions().get(0));
    assertThatThrownBy(() -> new Results(solution))
        .hasMessageContainingAll("failed its audit", fault);
  }

  private static Solution solve(Path dir) {
    return Solver.solve(
        CaseFiles.read(dir, "").check(),
        SolveOptions.of(new SolverConfig("first", 0, 60, 1, 0, 0, Optional.empty())));
  }
}
