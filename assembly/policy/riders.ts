// Premiums and reserves of disability cover.
import { isSet, setting, toWhole, whole } from "../job";
import { RIDERS, SLOT, SPARE_SHEET } from "../layout";
import { FOR_LIFE, MAX_RIDERS } from "../limits";
import { add, addProduct, complement, constant, div, fromLanes, ifBelow, mul, scale, sub } from "../numbers/arithmetic";
import { Benefit, Column, Fault, Figure, RiderField, Setting } from "../protocol";
import { Factor, factorsOf } from "./interest";
import { grossPremium } from "./premium";
import { blame, figure, get, Life, life, put, putFigure, reaches, rowOf, yearsOf } from "./sheet";
import { claimExpense, keptShare, runningExpense, yearlyExpense } from "./years";

// @inline
function riderField(rider: i32, field: RiderField): f64 {
  return load<f64>(RIDERS + (rider * RiderField.count + field) * 8);
}

/** Disabled lives are followed for `followed` years or, if that is −1, for as long as the cover. */
function blameCover(insured: Life, coverToAge: i32, term: i32, followed: i32): void {
  const asked = min(term, coverToAge - insured.age);
  const cover = coverOf(insured, coverToAge, term);
  if (insured.span == 0) blame(insured, Fault.ageOutsideTable);
  if (asked <= 0) blame(insured, Fault.noCover);
  if (!reaches(insured.span, asked)) blame(insured, Fault.pastOpenTable);
  if (!reaches(insured.incidenceSpan, cover)) blame(insured, Fault.pastIncidence);
  if (!reaches(insured.disabledSpan, followed < 0 ? cover : followed)) blame(insured, Fault.pastDisabledTable);
  if (insured.excessYear < cover) blame(insured, Fault.ratesAboveOne);
}

// @inline
function checkCover(insured: Life, coverToAge: i32, term: i32, benefit: Benefit, paidFor: i32): void {
  if (insured.servesAllTerms && insured.age < coverToAge) return;
  const lumpSumFollows = isSet(Setting.recovery) ? -1 : 0;
  blameCover(
    insured,
    coverToAge,
    term,
    benefit == Benefit.lumpSum ? lumpSumFollows : paidFor - <i32>(benefit == Benefit.waiver),
  );
}

/** What paying 1 early, in h instalments from each anniversary on, costs for a life just disabled. */
function valueInstalments<T>(n: i32, h: i32): void {
  let endowment = constant<T>(1);
  put<T>(rowOf(n), Column.instalments, constant<T>(0));
  for (let s = n - 1; s >= 0; s--) {
    const dies = mul<T>(get<T>(factorsOf(s), Factor.discount), get<T>(rowOf(s), Column.disabledRate));
    endowment = addProduct<T>(dies, get<T>(rowOf(s), Column.stayDisabled), endowment);
    put<T>(rowOf(s, SPARE_SHEET), INSTALMENT_COST, scale<T>(complement<T>(endowment), 1.0 / h));
    let cost = constant<T>(0);
    for (let u = min(s + h, n) - 1; u >= s; u--) {
      cost = addProduct<T>(get<T>(rowOf(u, SPARE_SHEET), INSTALMENT_COST), get<T>(rowOf(u), Column.stayDisabled), cost);
    }
    put<T>(rowOf(s), Column.instalments, cost);
    put<T>(
      rowOf(s),
      Column.onset,
      mul<T>(get<T>(rowOf(s), Column.fallDisabled), get<T>(rowOf(s + 1), Column.instalments)),
    );
  }
}

// @inline
function amountOf<T>(rider: i32): T {
  const given = riderField(rider, RiderField.amount);
  return given < 0 ? figure<T>(Figure.gross) : constant<T>(given);
}

// @inline
function paysWhileDisabled(benefit: Benefit): bool {
  return benefit == Benefit.waiver || benefit == Benefit.annuity;
}

/** A rider's walk through the states, in its own columns of the spare sheet: by year, then the sums of earlier years. */
const enum Walk {
  covered,
  annuity,
  lumpSums,
  /** Of 1 at each anniversary while disabled. */
  whileDisabled,
  count,
}
const INSTALMENT_COST = MAX_RIDERS * Walk.count;

/** For each rider, the term that ended the cover in its last walk. One walk serves all terms that do not. */
const WALKED = memory.data(MAX_RIDERS * 4);

export function forgetWalks(): void {
  for (let rider = 0; rider < MAX_RIDERS; rider++) store<i32>(WALKED + rider * 4, 0);
}

// @inline
function walkRow(rider: i32, year: i32): usize {
  return rowOf(year, SPARE_SHEET) + rider * Walk.count * SLOT;
}

function coverOf(insured: Life, coverToAge: i32, term: i32): i32 {
  return max(min(min(term, coverToAge - insured.age), yearsOf(insured.span)), 0);
}

function coverInLanes<T>(coverToAge: i32, term: i32): T {
  return fromLanes<T>(coverOf(life(0), coverToAge, term), coverOf(life(1), coverToAge, term));
}

/** Takes the discounted chances of being active and disabled forwards. */
function walkStates<T>(rider: i32, coverToAge: i32, term: i32, years: i32): void {
  const zero = constant<T>(0);
  const cover = coverInLanes<T>(coverToAge, term);
  let active = constant<T>(1);
  let disabled = zero;
  let annuity = zero;
  let lumpSums = zero;
  let whileDisabled = zero;
  let year = 0;
  do {
    const row = rowOf(year);
    const covered = ifBelow<T>(constant<T>(year), cover, active, zero);
    const surviving = mul<T>(disabled, get<T>(row, Column.stayDisabled));
    const recovered = scale<T>(surviving, setting(Setting.recovery));
    put<T>(walkRow(rider, year), Walk.covered, covered);
    const next = walkRow(rider, ++year);
    put<T>(next, Walk.annuity, (annuity = add<T>(annuity, covered)));
    put<T>(next, Walk.lumpSums, (lumpSums = addProduct<T>(lumpSums, covered, get<T>(row, Column.lumpSum))));
    put<T>(next, Walk.whileDisabled, (whileDisabled = add<T>(whileDisabled, disabled)));
    disabled = addProduct<T>(sub<T>(surviving, recovered), covered, get<T>(row, Column.fallDisabled));
    active = addProduct<T>(recovered, active, get<T>(row, Column.stayActive));
  } while (year < years);
  put<T>(walkRow(rider, years + 1), Walk.whileDisabled, add<T>(whileDisabled, disabled));
}

function riderGross<T>(rider: i32, amount: T, single: T, annuity: T, years: i32): T {
  const zero = constant<T>(0);
  let keptAnnuity = mul<T>(annuity, keptShare<T>(0));
  let expenses = mul<T>(mul<T>(annuity, runningExpense<T>(true)), amount);
  if (isSet(Setting.scheduledExpenses)) {
    keptAnnuity = zero;
    expenses = mul<T>(get<T>(walkRow(rider, years), Walk.lumpSums), claimExpense<T>(amount));
    for (let year = 0; year < years; year++) {
      keptAnnuity = addProduct<T>(keptAnnuity, get<T>(walkRow(rider, year), Walk.covered), keptShare<T>(year));
      expenses = addProduct<T>(expenses, get<T>(walkRow(rider, year), Walk.covered), yearlyExpense<T>(year, amount));
    }
  }
  return grossPremium<T>(amount, single, expenses, annuity, keptAnnuity, zero);
}

// @inline
function priceRider<T>(rider: i32, benefit: Benefit, years: i32): void {
  const amount = amountOf<T>(rider);
  const annuity = get<T>(walkRow(rider, years), Walk.annuity);
  const last = walkRow(rider, years + <i32>(benefit == Benefit.annuity));
  let perUnit = get<T>(last, benefit == Benefit.lumpSum ? Walk.lumpSums : Walk.whileDisabled);
  if (benefit == Benefit.instalments) {
    perUnit = constant<T>(0);
    for (let year = 0; year < years; year++) {
      perUnit = addProduct<T>(perUnit, get<T>(walkRow(rider, year), Walk.covered), get<T>(rowOf(year), Column.onset));
    }
  }
  const single = mul<T>(amount, perUnit);
  const net = div<T>(single, annuity);
  const gross = isSet(Setting.hasExpenses) ? riderGross<T>(rider, amount, single, annuity, years) : net;
  putFigure<T>(Figure.riderSingle, single);
  putFigure<T>(Figure.riderNet, net);
  putFigure<T>(Figure.riders, add<T>(figure<T>(Figure.riders), gross));
  putFigure<T>(Figure.count + 3 * rider, single);
  putFigure<T>(Figure.count + 3 * rider + 1, net);
  putFigure<T>(Figure.count + 3 * rider + 2, gross);
}

/** Adds the rider's net premium reserve, for the state asked, to the reserve column. */
function addRiderReserves<T>(rider: i32, benefit: Benefit, years: i32, cover: T): void {
  const amount = amountOf<T>(rider);
  const zero = constant<T>(0);

  const recovery = setting(Setting.recovery);
  const payment = paysWhileDisabled(benefit) ? amount : zero;
  const onset = benefit == Benefit.instalments ? Column.onset : Column.lumpSum;
  const forDisabled = isSet(Setting.disabled);
  let active = zero;
  let disabled = benefit == Benefit.annuity ? amount : zero;
  if (forDisabled) addTo<T>(rowOf(years), Column.reserve, disabled);
  for (let t = years - 1; t >= 0; t--) {
    const row = rowOf(t);
    const premium = ifBelow<T>(constant<T>(t), cover, figure<T>(Figure.riderNet), zero);
    const claim = paysWhileDisabled(benefit) ? zero : mul<T>(amount, get<T>(row, onset));
    const ifActive = addProduct<T>(
      addProduct<T>(sub<T>(claim, premium), get<T>(row, Column.stayActive), active),
      get<T>(row, Column.fallDisabled),
      disabled,
    );
    const nextYear = add<T>(scale<T>(disabled, 1 - recovery), scale<T>(active, recovery));
    disabled = addProduct<T>(payment, get<T>(row, Column.stayDisabled), nextYear);
    active = ifBelow<T>(constant<T>(t), cover, ifActive, zero);
    if (forDisabled) {
      const value = benefit == Benefit.instalments ? mul<T>(amount, get<T>(row, Column.instalments)) : disabled;
      addTo<T>(row, Column.reserve, value);
      addTo<T>(row, Column.due, payment);
    } else {
      if (t > 0) addTo<T>(row, Column.reserve, active);
      addTo<T>(row, Column.due, sub<T>(zero, premium));
    }
  }
}

function addTo<T>(row: usize, column: Column, value: T): void {
  put<T>(row, column, add<T>(get<T>(row, column), value));
}

/** Values the riders of a policy whose term and premium term, before any cut, are given. */
export function valueRiders<T>(term: i32, premiumTerm: i32, preparedYears: i32, withReserves: bool): void {
  putFigure<T>(Figure.riders, constant<T>(0));

  for (let rider = 0, count = whole(Setting.riderCount); rider < count; rider++) {
    const benefit = toWhole(riderField(rider, RiderField.benefit));
    const n = benefit == Benefit.waiver ? premiumTerm : term;
    const paidFor = riderField(rider, RiderField.forLife) != 0 ? FOR_LIFE : n;
    const coverToAge = toWhole(riderField(rider, RiderField.coverToAge));
    checkCover(life(0), coverToAge, n, benefit, paidFor);
    if (isVector<T>()) checkCover(life(1), coverToAge, n, benefit, paidFor);
    const years = min(paidFor, preparedYears);
    if (benefit == Benefit.instalments) valueInstalments<T>(years, toWhole(riderField(rider, RiderField.instalments)));
    const coverTerm = paidFor > n ? n : FOR_LIFE;
    if (load<i32>(WALKED + rider * 4) != coverTerm) walkStates<T>(rider, coverToAge, coverTerm, preparedYears);
    store<i32>(WALKED + rider * 4, coverTerm);
    priceRider<T>(rider, benefit, years);
    if (withReserves) addRiderReserves<T>(rider, benefit, years, coverInLanes<T>(coverToAge, n));
  }
  putFigure<T>(Figure.total, add<T>(figure<T>(Figure.gross), figure<T>(Figure.riders)));
}
