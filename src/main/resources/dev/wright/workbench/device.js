// The form for a developer's own device, which becomes a market study's file.
import * as Case from "./case.js";
import * as Controls from "./controls.js";
import { formValues, keep } from "./draft.js";
import { loadContents, saveStudy } from "./saving.js";

/** Wave Swell Energy's, as Hayward (2021) has it, in USD of 2020. */
const EXAMPLE = { name: "Wave Swell Energy", capex_per_kw: 9660, start_mw: 1, learning_rate: 0.1823, om_fraction: 0.0302, lifetime_years: 25, capacity_factor: 0.35, flux_kw_per_m: 37.5 };
const isBetween = (low, high) => (value) => typeof value === "number" && value >= low && value <= high;

/** Its fields, and `save`, which resolves to the name of the study's file, or to null if a field needs mending. */
export function deviceForm(technology, isWave) {
  const values = formValues("device", { ...EXAMPLE });
  const hasMatrix = () => isWave && Boolean(values.power_matrix);
  const specs = [
    { key: "name", label: "Name", text: true, wide: true, isValid: Boolean, fault: "Give it a name." },
    { key: "capex_per_kw", label: "Capital cost today", unit: `${Case.settings().currency}/kW`, isValid: isBetween(1, 1e6), fault: "Give a cost from 1 to a million." },
    { key: "start_mw", label: "Built so far", unit: "MW", isValid: isBetween(0.001, 1e7), fault: "Give at least 0.001." },
    { key: "learning_rate", label: "Learning rate", ...Controls.PERCENT, isValid: isBetween(0, 0.99), fault: "Give from 0% to 99%." },
    { key: "om_fraction", label: "Yearly O&M, of capital cost", ...Controls.PERCENT, isValid: isBetween(0, 1), fault: "Give from 0% to 100%." },
    { key: "lifetime_years", label: "Life", unit: "years", isValid: isBetween(1, 100), fault: "Give from 1 to 100." },
    { key: "capacity_factor", label: "Capacity factor", ...Controls.PERCENT, hint: isWave ? "" : "At the case's best site.",
      isValid: (value) => hasMatrix() || isBetween(0.001, 1)(value), fault: "Give from 0.1% to 100%." },
    ...isWave ? [
      { key: "flux_kw_per_m", label: "In waves of", unit: "kW/m", isValid: (value) => hasMatrix() || isBetween(1, 150)(value), fault: "Give from 1 to 150." },
      { key: "power_matrix", label: "Or its power matrix", text: true, rows: 5, wide: true, isValid: (text) => !text || text.includes("\n"), fault: "Paste the whole grid, with a line for each height.",
        hint: "Paste it from a spreadsheet, in kW, with energy periods along the top and significant heights down the side. It takes the place of the capacity factor." }] : []];
  const fields = Controls.fields(specs, values, keep);
  const save = async () => {
    const faults = fields.filter(({ spec }) => !spec.isValid(values[spec.key]));
    fields.forEach((field) => field.showError(faults.includes(field) ? field.spec.fault : ""));
    if (faults.length > 0) return null;
    const unused = hasMatrix() ? ["capacity_factor", "flux_kw_per_m"] : ["power_matrix"];
    const device = Object.fromEntries(specs.filter(({ key }) => !unused.includes(key)).map(({ key }) => [key, values[key]]));
    const name = await saveStudy(values.name, { method: "market", technology, device });
    await loadContents();
    return name;
  };
  return { fields, save };
}
