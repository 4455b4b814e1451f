import { NUMBER_FORMATS } from "./sheet";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const FIRST_CUSTOM_FORMAT = 164;

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const MAIN_NAMESPACE = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
/** A format's position here is its style number; the header's style comes after them. */
export const STYLES = Object.keys(NUMBER_FORMATS);

// What XML cannot hold, and text that looks like the `_x000D_` that a workbook writes in its place.
// eslint-disable-next-line no-control-regex
const UNWRITABLE = /[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[\da-f]{4}_)/gi;

export function escapeXml(text: string): string {
  return text
    .replace(UNWRITABLE, (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`)
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function sheetPath(index: number): string {
  return `worksheets/sheet${index + 1}.xml`;
}

/** Every file of a workbook but its sheets, by path. */
export function packageParts(names: readonly string[]): Record<string, string> {
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;
  const sheets = names.map((name, k) => `<sheet name="${escapeXml(name)}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`);
  return {
    "[Content_Types].xml":
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      override("workbook.xml", "sheet.main") +
      override("styles.xml", "styles") +
      names.map((_, k) => override(sheetPath(k), "worksheet")).join("") +
      "</Types>",
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook ${MAIN_NAMESPACE} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...names.map((_, k) => ["worksheet", sheetPath(k)]),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": styleSheet(),
  };
}

function relationships(targets: readonly (readonly string[])[]): string {
  const links = targets.map(
    ([type, target], k) => `<Relationship Id="rId${k + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.join("")}</Relationships>`;
}

function styleSheet(): string {
  const list = (tag: string, items: readonly string[]): string =>
    `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
  const font = (weight: string): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
  const fill = (pattern: string): string => `<fill><patternFill patternType="${pattern}"/></fill>`;
  const style = (format: number, fontId: number): string =>
    `<xf numFmtId="${format}" fontId="${fontId}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>`;
  const codes = Object.values(NUMBER_FORMATS).slice(1);
  return [
    `<styleSheet ${MAIN_NAMESPACE}>`,
    list(
      "numFmts",
      codes.map((code, k) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + k}" formatCode="${code}"/>`),
    ),
    list("fonts", [font(""), font("<b/>")]),
    // Excel reserves the first two fills.
    list("fills", [fill("none"), fill("gray125")]),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    list("cellXfs", [style(0, 0), ...codes.map((_, k) => style(FIRST_CUSTOM_FORMAT + k, 0)), style(0, 1)]),
    list("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}
