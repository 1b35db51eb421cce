// `./dev lint` runs this from the project's root.
import javascript from "@eslint/js";
import typescript from "typescript-eslint";

export default typescript.config(
  javascript.configs.recommended,
  { rules: { "no-nested-ternary": "error" } },
  { files: ["tests/**/*.ts"], extends: [typescript.configs.strict] },
  {
    files: ["frontend/**/*.ts"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
);
