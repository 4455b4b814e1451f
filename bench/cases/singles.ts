import { commutation, premium } from "komutasi";
import { tmi2019 } from "komutasi/tables";
import type { Case } from "../case";
import { rates } from "../inputs";
import * as columns from "../reference/columns";
import { netPremium } from "../reference/general";

const mortality = tmi2019.male;

export const SINGLE_CASES: readonly Case[] = [
  {
    name: "commutation(), a call",
    prepare(_, seed) {
      const [interest] = rates(1, seed);
      return {
        units: 1,
        kernel: () => Object.values(commutation({ mortality, interest })).slice(1),
        reference: () => Object.values(columns.commutation(mortality.qx, interest, 100_000)),
      };
    },
  },
  {
    name: "premium(), a call",
    prepare(_, seed) {
      const [interest] = rates(1, seed);
      return {
        units: 1,
        kernel: () => [[premium({ product: "endowment", age: 35, term: 20 }, { mortality, interest }).net]],
        reference: () => [[netPremium(mortality.qx, interest, 35, 20)]],
      };
    },
  },
];
