import { useCallback } from "preact/hooks";
import { inWorker } from "../files/in-worker";
import type { PolicyList } from "../files/jobs";
import { type Reading, useReading } from "../files/use-reading";
import type { Inputs } from "../inputs/fields";

/** The inputs that say what a file leaves out. */
export const LIST_FIELDS = ["valuationDate", "listProduct", "listTerm", "listSex"] as const;

export function usePolicyList({ valuationDate, listProduct, listTerm, listSex }: Inputs): Reading<PolicyList> {
  return useReading<PolicyList>(
    useCallback(
      (file, answers, signal) => {
        const defaults = {
          ...(listProduct !== "none" && { product: listProduct }),
          ...(listTerm !== undefined && { term: listTerm }),
          ...(listSex !== "none" && { sex: listSex }),
        };
        const options = { ...answers, defaults, valuationDate: valuationDate || undefined, skipBadRows: true };
        return inWorker("readPolicyList", [file, options], signal);
      },
      [valuationDate, listProduct, listTerm, listSex],
    ),
  );
}
