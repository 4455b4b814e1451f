// One policy at a time: it fills both lanes, and its answers are read from the first.
import { isSet, whole } from "../job";
import { Jet } from "../numbers/jet";
import { Column, Fault, Setting, TableSlot } from "../protocol";
import { Factor, factorsOf, forgetInterest } from "./interest";
import { getPart, life, putLane, rowOf } from "./sheet";
import { measureAt, prepareLives, valueTerm } from "./value";

function run<T>(term: i32, premiumTerm: i32): void {
  prepareLives<T>(term);
  valueTerm<T>(term, premiumTerm);
}

export function setInterest(interest: f64): void {
  forgetInterest();
  life(0).interest = life(1).interest = interest;
}

/** Returns the policy's years, or minus its `Fault`. */
export function valueLife(table: TableSlot, age: i32, multiple: f64, term: i32, premiumTerm: i32): i32 {
  for (let lane = 0; lane < 2; lane++) {
    const insured = life(lane);
    insured.table = table;
    insured.age = age;
    insured.multiple = multiple;
    insured.incidenceMultiple = 1;
  }
  if (ASC_FEATURE_SIMD) run<v128>(term, premiumTerm);
  else run<Jet>(term, premiumTerm);
  return life(0).fault == Fault.none ? life(0).years : -life(0).fault;
}

/** Values the policy that the bindings loaded. They read its figures and columns from the worksheet. */
export function valuePolicy(age: i32, multiple: f64, interest: f64, term: i32, premiumTerm: i32): i32 {
  setInterest(interest);
  const years = valueLife(TableSlot.first, age, multiple, term, premiumTerm);
  if (isSet(Setting.withinYears)) {
    for (let year = 0; year < years; year++) {
      putLane<f64>(rowOf(year), Column.discount, 0, getPart(factorsOf(year), Factor.discount, 0));
    }
  }
  return years;
}

/** The reserve of the policy just valued, at duration t + `fraction`. */
export function reserveAt(t: i32, fraction: f64): f64 {
  return measureAt(Column.reserve, life(0).years, t, fraction, whole(Setting.order));
}
