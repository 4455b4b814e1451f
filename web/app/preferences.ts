// The language and the theme belong to the reader, so they stay in the browser and out of shared links.
import { useEffect, useState } from "preact/hooks";
import { type Language, LANGUAGES } from "../language/locale";

const THEMES = ["light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

/** Storage throws where it is blocked; the choice then lasts for this visit. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function useStored<Value extends string>(
  name: string,
  values: readonly Value[],
): [Value | undefined, (value: Value) => void] {
  const key = `komutasi.${name}`;
  const [chosen, setChosen] = useState(() =>
    values.find((value) => value === withStorage((storage) => storage.getItem(key))),
  );
  const choose = (value: Value): void => {
    withStorage((storage) => storage.setItem(key, value));
    setChosen(value);
  };
  return [chosen, choose];
}

/**
 * Called while rendering, because charts read the theme's colours in effects that run before their parents'. Even
 * setting the same value again would restyle the whole page.
 */
function setOnRoot(attribute: string, value: string): void {
  const root = document.documentElement;
  if (root.getAttribute(attribute) !== value) root.setAttribute(attribute, value);
}

export function useLanguage(): [Language, (language: Language) => void] {
  const [chosen, choose] = useStored("language", LANGUAGES);
  const language = chosen ?? (/^id\b/.test(navigator.language) ? "id" : "en");
  setOnRoot("lang", language);
  return [language, choose];
}

export function useTheme(): [Theme, (theme: Theme) => void] {
  const [chosen, choose] = useStored("theme", THEMES);
  const [system] = useState(() => matchMedia("(prefers-color-scheme: dark)"));
  const [systemIsDark, setSystemIsDark] = useState(system.matches);
  useEffect(() => {
    system.onchange = ({ matches }) => setSystemIsDark(matches);
  }, [system]);
  const theme = chosen ?? (systemIsDark ? "dark" : "light");
  setOnRoot("data-theme", theme);
  return [theme, choose];
}
