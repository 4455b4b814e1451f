import { useCallback, useEffect, useState } from "preact/hooks";
import type { Inputs } from "./fields";
import { type LinkFault, readLink, writeLink } from "./link";

/** Browsers refuse a page that rewrites its address at every move of a slider. */
const WRITE_DELAY_MS = 200;

interface LinkedInputs {
  readonly inputs: Inputs;
  readonly fault?: LinkFault;
  change(changes: Partial<Inputs>): void;
}

/** The inputs, kept in step with the address bar. A faulty link stays there until something is changed. */
export function useLinkedInputs(): LinkedInputs {
  const [state, setState] = useState<Omit<LinkedInputs, "change"> & { changed?: true }>(() => readLink(location.hash));

  useEffect(() => {
    const follow = (): void => setState(readLink(location.hash));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);

  useEffect(() => {
    if (!state.changed) return;
    const timer = setTimeout(() => history.replaceState(null, "", writeLink(state.inputs)), WRITE_DELAY_MS);
    return () => clearTimeout(timer);
  }, [state]);

  const change = useCallback((changes: Partial<Inputs>) => {
    setState(({ inputs }) => ({ inputs: { ...inputs, ...changes }, changed: true }));
  }, []);
  return { inputs: state.inputs, fault: state.fault, change };
}
