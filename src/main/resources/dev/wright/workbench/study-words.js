// What the cost studies are called, and the parts of each one's form. The server has the columns of their tables.
//
// A part is a number unless it has `text`, `options`, `list` (numbers), `named` (numbers under the user's own names),
// `table` or `parts`. `blank` says what it means to leave it empty, and is absent if it must be given.
import { PERCENT } from "./controls.js";

const OPTIONAL = { blank: "optional" };
const inUnit = (unit) => (key, label, more) => ({ key, label, ...unit, ...more });
const [plain, share] = [{}, PERCENT].map(inUnit);
const [mw, years, money, perKw, perKwh, perMwh] = ["MW", "years", "currency", "currency/kW", "currency/kWh", "currency/MWh"].map((unit) => inUnit({ unit }));
const LIST = { list: true };
const choice = (key, label, names) => ({ key, label, options: names.map(([value, name]) => ({ value, name })) });
const text = (key, label, more) => ({ key, label, text: true, ...more });

/** While the key that `yieldsTo` names is given, the table does not set that figure. */
const table = (key, label, more) => ({ key, label, table: true, ...more });

/** An object that the study may have or not. */
const optional = (key, label, parts) => ({ key, label, parts });

const technology = (key, label) => ({ key, label, isTechnology: true });
const market = (...more) => optional("market", "Scenario for the market model", [technology("technology", "Technology"), { key: "scenario", label: "Under the scenario", isScenario: true },
  plain("exchange_rate", "Exchange rate", { blank: "if needed", hint: "What one unit of the study's money is worth in the case's." }),
  perKw("floor_per_kw", "Floor", OPTIONAL), ...more]);

export const questions = {
  "cost-curve": "When does a device match its rivals?",
  "learning-investment": "What subsidy does it need?",
  "future-cost": "What will an uncertain design cost?",
  "cost-targets": "What may each part cost today?",
  relatedness: "What learning rate does history support?",
};

export const heading = [text("name", "Title", { wide: true }), text("description", "Description", { wide: true, rows: 2 }), text("currency", "Currency")];

export const parts = {
  "cost-curve": [
    share("learning_rate", "Learning rate", { blank: "from parts", hint: "If blank, the components give it." }),
    perKw("capex_per_kw", "Capital cost today"), mw("start_mw", "Learning starts at"), share("discount_rate", "Discount rate"),
    years("lifetime_years", "Life"), years("construction_years", "Construction"), share("om_fraction", "Yearly O&M, of capital cost"),
    perKwh("variable_om_per_kwh", "Variable O&M", { blank: "0" }), share("capacity_factor", "Capacity factor"), mw("tornado_mw", "Test the inputs at", OPTIONAL),
    table("components", "Components", { yieldsTo: "learning_rate" }),
    mw("at_mw", "Capacities to show", LIST), perKwh("targets_per_kwh", "Rivals' LCOE", { named: true }), share("parity_rates", "Other learning rates to try", LIST),
    optional("second_stage", "Second stage", [mw("from_mw", "From"), share("learning_rate", "Learning rate from there")]), market()],
  "learning-investment": [
    choice("pathway", "Pathway", [["1", "1: deploy only"], ["2a", "2a: innovate, then deploy"], ["2b", "2b: both at once"]]),
    share("learning_rate", "Learning rate"), mw("initial_mw", "Built without support"), mw("start_mw", "Learning starts at"),
    perMwh("start_lcoe", "LCOE today"), perMwh("target_lcoe", "Target LCOE"), perMwh("wholesale_price", "Wholesale price", { blank: "the target" }),
    years("support_years", "Each plant is paid for"), share("growth", "Yearly growth"), share("capacity_factor", "Capacity factor"),
    share("discount_rate", "Discount rate"), years("committed_at_year", "Count what is committed after", { blank: "20" }),
    mw("marks_mw", "Capacities to mark", { named: true }),
    optional("innovation", "Innovation", [share("reduction", "Cut in LCOE"), years("years", "Research takes"), money("cost", "Cost"), years("transition_years", "Adopted over", { blank: "0" })]),
    optional("milestone", "Milestone", [text("name", "Name", OPTIONAL), years("after_years", "After"), perMwh("lcoe", "LCOE")]),
    optional("sweeps", "Other values to chart", [share("learning_rate", "Learning rates", LIST), perMwh("start_lcoe", "LCOEs today", LIST), share("growth", "Growth rates", LIST),
      share("reduction", "Cuts in LCOE", LIST), money("cost", "Costs of research", LIST), years("years", "Lengths of research", LIST), years("transition_years", "Times to adopt", LIST)])],
  "future-cost": [
    plain("units", "Devices in the farm"), mw("first_mw", "First farm"), mw("target_mw", "Capacity at the target"), table("rows", "Cost breakdown"),
    optional("monte_carlo", "Monte Carlo settings", [plain("samples", "Samples", OPTIONAL), plain("seed", "Seed", { blank: "1" })]), market()],
  "cost-targets": [
    perMwh("target_lcoe", "Target LCOE"), share("capacity_factor", "Capacity factor"), mw("today_mw", "Capacity today"), mw("target_mw", "Capacity at the target"),
    share("discount_rate", "Discount rate"), years("lifetime_years", "Life"), share("opex_fraction", "Yearly O&M, of capital cost"),
    share("contingency_share", "Contingency", { blank: "as in table" }), text("om_maturity", "Maturity of O&M"), share("rate_shift", "Add to every learning rate", { blank: "0" }),
    table("centres", "Cost centres"), share("rates", "Learning rate by maturity", { named: true }), perKw("actual_per_kw", "Actual costs today", { named: true }),
    text("compare", "Other studies to chart", { ...LIST, blank: "NAME.json" }),
    optional("target_from", "Target from a run", [text("result", "Result folder", { blank: "../../results/NAME", wide: true }), technology("technology", "Technology"),
      text("region", "Region", OPTIONAL), plain("year", "Year", OPTIONAL), plain("exchange_rate", "Exchange rate", { blank: "if needed" })])],
  relatedness: [
    text("cost_unit", "Cost unit", OPTIONAL), plain("start_year", "Start year", { blank: "the first" }), plain("start_cost", "Cost at the start", { blank: "as seen" }),
    share("learning_rate", "Learning rate"), share("relatedness", "Share of cost that is mature", { blank: "from parts", hint: "If blank, the components give it." }),
    plain("spillover", "Spillover", OPTIONAL), text("scenario_name", "Scenario to answer for", { blank: "the first" }),
    choice("growth", "Growth", [["milestones", "Steady between milestones"], ["logistic", "Logistic"]]),
    table("history", "History"), plain("fit_from", "Also fit from these years", LIST), table("scenario", "Deployment"), plain("years", "Years to project to", LIST),
    table("components", "Components", { yieldsTo: "relatedness" }),
    market(technology("mature_technology", "Mature technology"), perKw("capex_per_kw", "Capital cost today", { blank: "the case's" }))],
};
