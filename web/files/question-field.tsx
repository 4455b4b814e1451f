import type { JSX } from "preact";
import { useWorkbench } from "../app/workbench";
import { SEXES } from "../inputs/choices";
import { type FieldName, FIELDS } from "../inputs/fields";
import type { Locale, Phrase } from "../language/locale";
import type { Question } from "./questions";

/** By the reader's option: the question, and the names of its choices unless they are the file's own words. */
const WORDING: Readonly<Record<string, readonly [Phrase, Readonly<Record<string, Phrase>>?]>> = {
  sheet: [["Which sheet should be read?", "Lembar mana yang dibaca?"]],
  column: [["Which column holds the rates?", "Kolom mana yang memuat tingkat mortalita?"]],
  maleColumn: [["Which column is for men?", "Kolom mana untuk laki-laki?"]],
  femaleColumn: [["Which column is for women?", "Kolom mana untuk perempuan?"]],
  keyColumn: [["Which column holds the ages?", "Kolom mana yang memuat usia?"]],
  sex: [["Whose rates should be read?", "Tingkat mortalita siapa yang dibaca?"], SEXES],
  decimal: [
    ["Which mark is the decimal mark?", "Tanda mana yang menjadi tanda desimal?"],
    { point: ["Point: 1,234.5", "Titik: 1,234.5"], comma: ["Comma: 1.234,5", "Koma: 1.234,5"] },
  ],
  unit: [
    ["What unit are the rates in?", "Apa satuan angkanya?"],
    {
      fraction: ["Fractions", "Pecahan"],
      percent: ["Per cent", "Persen"],
      "per-mille": ["Per 1,000", "Per 1.000"],
      "per-10000": ["Per 10,000", "Per 10.000"],
      "per-100000": ["Per 100,000", "Per 100.000"],
    },
  ],
  measure: [
    ["What do the figures measure?", "Apa arti angkanya?"],
    {
      q: ["Chance of death, q", "Peluang meninggal, q"],
      p: ["Chance of survival, p", "Peluang hidup, p"],
      l: ["Survivors, l", "Jumlah yang hidup, l"],
    },
  ],
  selectBy: [
    ["Which age heads each row of the select table?", "Usia apa yang mengawali tiap baris tabel seleksi?"],
    { "issue-age": ["Age at issue", "Usia masuk"], "attained-age": ["Attained age", "Usia tercapai"] },
  ],
  dateOrder: [
    ["How are dates written?", "Bagaimana tanggal ditulis?"],
    { "day-first": ["Day first", "Tanggal dahulu"], "month-first": ["Month first", "Bulan dahulu"] },
  ],
};

function wordingOf(field: string, { say }: Locale): (typeof WORDING)[string] {
  const [option, name, code] = field.split(".");
  if (option === "codes") return [[`What does “${code}” stand for?`, `Apa arti “${code}”?`], SEXES];
  if (option !== "columns") return WORDING[field] ?? [[field, field]];
  const label = name in FIELDS ? say(...FIELDS[name as FieldName].label).toLowerCase() : name;
  return [[`Which column holds the ${label}?`, `Kolom mana yang memuat ${label}?`]];
}

export function QuestionField({
  question,
  onAnswer,
}: {
  question: Question;
  onAnswer(choice: string): void;
}): JSX.Element {
  const { locale } = useWorkbench();
  const [title, names] = wordingOf(question.field, locale);
  return (
    <fieldset class={question.answer === undefined ? "question open" : "question"}>
      <legend>{locale.say(...title)}</legend>
      {question.choices.map((choice) => (
        <label key={choice}>
          <input
            type="radio"
            name={question.field}
            checked={choice === question.answer}
            onChange={() => onAnswer(choice)}
          />
          {names?.[choice] ? locale.say(...names[choice]) : choice}
        </label>
      ))}
      <p class="note" lang="en">
        {question.detail.replace(/: set \S+ to one of .*$/s, "")}
      </p>
    </fieldset>
  );
}
