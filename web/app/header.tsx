import type { JSX } from "preact";
import { VIEWS } from "../inputs/choices";
import { FIELDS, type Inputs } from "../inputs/fields";
import type { Language } from "../language/locale";
import { Icon } from "../widgets/icon";
import { CopyLink } from "./copy-link";
import type { Theme } from "./preferences";
import { useWorkbench } from "./workbench";

interface Props {
  readonly theme: Theme;
  onTheme(theme: Theme): void;
  onLanguage(language: Language): void;
}

export function Header({ theme, onTheme, onLanguage }: Props): JSX.Element {
  const { inputs, locale, change } = useWorkbench();
  const { say } = locale;
  const otherLanguage = locale.language === "en" ? "id" : "en";
  const themeLabel = theme === "dark" ? say("Light theme", "Tema terang") : say("Dark theme", "Tema gelap");
  return (
    <header class="masthead">
      <h1>
        <Icon name="logo" /> Komutasi
      </h1>
      <nav aria-label={say(...FIELDS.view.label)}>
        {(Object.keys(VIEWS) as Inputs["view"][]).map((view) => (
          <button key={view} aria-current={view === inputs.view && "page"} onClick={() => change({ view })}>
            {say(...VIEWS[view])}
          </button>
        ))}
      </nav>
      <div class="tools">
        <CopyLink />
        <button lang={otherLanguage} onClick={() => onLanguage(otherLanguage)}>
          {say("Indonesia", "English")}
        </button>
        <button aria-label={themeLabel} title={themeLabel} onClick={() => onTheme(theme === "dark" ? "light" : "dark")}>
          <Icon name={theme === "dark" ? "sun" : "moon"} />
        </button>
      </div>
    </header>
  );
}
