// The linter's rules for the scripts of the reports and the workbench. .ci/lint-scripts runs it.
import js from "@eslint/js";
import imports from "eslint-plugin-import";
import globals from "globals";

export default [js.configs.recommended, {
  plugins: { import: imports },
  languageOptions: { ecmaVersion: 2022, globals: { ...globals.browser, echarts: "readonly", Tabulator: "readonly" } },
  settings: { "import/parsers": { espree: [".js"] } },
  rules: {
    "import/named": "error",
    "import/namespace": "error",
    "import/no-unresolved": "error",
    "no-restricted-globals": ["error", "close", "event", "name", "open", "status", "top"],
    // No script may turn a string into markup or code.
    "no-restricted-properties": ["error", { property: "innerHTML" }, { property: "outerHTML" }, { property: "insertAdjacentHTML" }],
    "no-eval": "error",
    "no-unused-vars": ["error", { ignoreRestSiblings: true }],
    "no-var": "error",
    "prefer-const": "error",
  },
}];
