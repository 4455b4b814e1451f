import { COLUMN_NAMES, type ColumnName } from "../../portfolio/columns";

export const DATE_FIELDS = ["issueDate", "birthDate", "maturityDate"] as const;
export type DateField = (typeof DATE_FIELDS)[number];

/** What a column of a policy list can be: a column of the portfolio, or something that one is worked out from. */
export type PolicyField = ColumnName | DateField | "attainedAge";

export const FIELDS: readonly PolicyField[] = [...COLUMN_NAMES, ...DATE_FIELDS, "attainedAge"];

export function isDateField(field: PolicyField): field is DateField {
  return (DATE_FIELDS as readonly string[]).includes(field);
}

const AGE = "(?:age|usia|umur)(?:tertanggung|peserta|nasabah)?";
const DATE = "(?:tgl|tanggal)";
const SPAN = "(?:masa|jangka|jangkawaktu|lama|periode)";

/**
 * Patterns for headers without their spaces, units and capitals. The second of a pair is for vaguer words, which count
 * only where the first matches nothing. A field's own name always matches.
 */
const HEADERS: Readonly<Partial<Record<PolicyField, readonly [string, string?]>>> = {
  product: [
    "(?:product|produk)(?:type|code|name)?|(?:jenis|kode|nama|tipe)(?:produk|asuransi)",
    "plan(?:type|code)?|(?:policy|cover|insurance)type|jenispolis|type|jenis",
  ],
  sex: ["gender|(?:jenis|jns)?kelamin(?:tertanggung|peserta)?|jk|jenkel", "lp|pw|mf"],
  age: [
    `(?:issue|entry)age|ageat(?:issue|entry|inception)|${AGE}(?:saat)?(?:masuk|awal|mulai|terbit)`,
    `${AGE}|insuredage|x`,
  ],
  attainedAge: [`(?:attained|current)age|age(?:now|atvaluation)|${AGE}(?:saatini|sekarang|kini|valuasi|saatvaluasi)`],
  term: [
    `(?:policy|pol|cover|coverage|benefit|insurance)(?:term|period)|${SPAN}(?:asuransi|pertanggungan|kontrak|polis|perlindungan)`,
    "tenor|masa|jangkawaktu|n",
  ],
  premiumTerm: [
    `(?:prem|premium)?(?:pay|paying|payment)(?:term|period)|prem(?:ium)?(?:term|period)|ppt|mpp|${SPAN}(?:(?:pem)?bayar(?:an)?(?:premi)?|premi)`,
    "m",
  ],
  duration: [
    "(?:policy)?duration(?:inforce|if)?|durasi(?:polis)?|elapsed|inforce|(?:masa|lama)berjalan|(?:usia|umur)polis",
    "dur|t",
  ],
  sumAssured: [
    "sum(?:assured|insured)|face(?:amount|value)|up|(?:jumlah|nilai|besar)?uang(?:pertanggungan|asuransi)|(?:jumlah|nilai)(?:pertanggungan|up)|jup",
    "sa|si|(?:death)?benefit(?:amount)?|(?:coverage|cover|insured)amount|(?:besar|nilai|uang)?santunan|manfaat|pertanggungan|amount",
  ],
  count: [
    "(?:policy|pol)count|(?:number|num|no)(?:of)?policies|(?:jumlah|jml|banyak)(?:polis|peserta)",
    "policies|lives",
  ],
  frequency: [
    "(?:prem|premium|payment|pay)?freq(?:uency)?|frekuensi(?:(?:pem)?bayar(?:an)?)?(?:premi)?",
    "(?:payment|premium|pay)?mode|cara(?:pem)?bayar(?:an)?(?:premi)?",
  ],
  mortalityMultiple: ["mortality(?:multiplier|factor)|(?:faktor|pengali)mortalitas?"],
  ageShift: ["agerating|(?:penambahan|tambahan)(?:usia|umur)"],
  premiumMultiple: ["premium(?:multiplier|factor)|(?:faktor|pengali)premi"],
  flatExtraYears: ["flatextra(?:term|period)"],
  premium: [
    "(?:annual|annuali[sz]ed|yearly)prem(?:ium)?|premi(?:tahunan|pertahun|setahun)",
    "premi|grosspremium|premibruto",
  ],
  issueDate: [
    `(?:policy)?(?:issue|start|inception|commencement|entry|effective)date|dateof(?:issue|entry|commencement)|${DATE}(?:masuk|mulai|terbit|efektif|awal|akad)(?:polis|asuransi|pertanggungan)?`,
    `policydate|issued|${DATE}polis|mulai(?:asuransi)?|tmt`,
  ],
  birthDate: [`dateofbirth|dob|birthday|${DATE}lahir(?:tertanggung|peserta)?`, "born|lahir"],
  maturityDate: [
    `(?:expiry|expiration|end)date|${DATE}(?:akhir|berakhir|selesai)(?:polis|asuransi|pertanggungan)?|akhirasuransi`,
  ],
};

const PATTERNS = FIELDS.map((field) => {
  const [clear = "", vague] = HEADERS[field] ?? [];
  // "Age" and "premium" alone say less than "issue age" and "annual premium".
  const ownNameIsVague = field === "age" || field === "premium";
  const own = field.toLowerCase();
  const tiers = ownNameIsVague
    ? [clear, `${vague}|${own}`]
    : [clear ? `${own}|${clear}` : own, ...(vague ? [vague] : [])];
  return { field, tiers: tiers.map((tier) => new RegExp(`^(?:${tier})$`)) };
});

export interface Recognition {
  readonly field: PolicyField;
  readonly vague: boolean;
}

export function recognize(name: string): Recognition | undefined {
  for (const { field, tiers } of PATTERNS) {
    const tier = tiers.findIndex((pattern) => pattern.test(name));
    if (tier >= 0) return { field, vague: tier > 0 };
  }
  return undefined;
}
