// Premiums by the equivalence principle, from the sums at duration 0.
import { isSet, parameter, setting } from "../job";
import { FIGURES, SHEET } from "../layout";
import { add, addProduct, constant, div, lanes, lesser, mul, scale, subProduct } from "../numbers/arithmetic";
import { Column, Direction, Fault, Figure, Setting } from "../protocol";
import { blame, figure, get, getPart, life, putFigure } from "./sheet";

/** Premiums that are worth less than this, per unit, cannot pay for anything. */
export const NEGLIGIBLE = 1e-12;

// @inline
export function acquisitionExpense<T>(amount: T): T {
  return mul<T>(parameter<T>(setting(Setting.alpha), Direction.alpha), amount);
}

// @inline
export function yearlyFee<T>(): T {
  return scale<T>(parameter<T>(setting(Setting.constant), Direction.constant), setting(Setting.fixedShare));
}

/**
 * One equation serves every expense model, as each sets only its own rates:
 * G (keptAnnuity − (1 + loading) refunds) = (1 + loading) benefits + expenses + α S + constant × annuity.
 */
export function grossPremium<T>(amount: T, benefits: T, expenses: T, annuity: T, keptAnnuity: T, refunds: T): T {
  const loaded = parameter<T>(1 + setting(Setting.loading), Direction.loading);
  const costs = addProduct<T>(add<T>(expenses, acquisitionExpense<T>(amount)), yearlyFee<T>(), annuity);
  const income = subProduct<T>(keptAnnuity, loaded, refunds);
  // Lanes are read from memory. The total is free until the premiums are known.
  putFigure<T>(Figure.total, lesser<T>(income, annuity));
  for (let lane = 0; lane < lanes<T>(); lane++) {
    if (!(getPart(FIGURES, Figure.total, lane) > NEGLIGIBLE)) blame(life(lane), Fault.noPremium);
  }
  return div<T>(addProduct<T>(costs, loaded, benefits), income);
}

/** Future benefits at the duration of `row`, with the premiums to be returned. */
// @inline
export function futureBenefits<T>(row: usize): T {
  const benefits = get<T>(row, Column.benefits);
  if (!isSet(Setting.refundYears)) return benefits;
  return addProduct<T>(benefits, figure<T>(Figure.standard), get<T>(row, Column.refunds));
}

export function solvePremiums<T>(): void {
  const amount = constant<T>(setting(Setting.sumAssured));
  const annuity = get<T>(SHEET, Column.annuity);
  const refunds = isSet(Setting.refundYears) ? get<T>(SHEET, Column.refunds) : constant<T>(0);
  const benefits = get<T>(SHEET, Column.benefits);
  const standard = grossPremium<T>(
    amount,
    benefits,
    get<T>(SHEET, Column.expenses),
    annuity,
    get<T>(SHEET, Column.keptAnnuity),
    refunds,
  );
  const single = addProduct<T>(benefits, standard, refunds);
  putFigure<T>(Figure.standard, standard);
  const gross = add<T>(
    scale<T>(standard, setting(Setting.premiumMultiple)),
    scale<T>(amount, setting(Setting.flatExtra)),
  );
  putFigure<T>(Figure.single, single);
  putFigure<T>(Figure.net, div<T>(single, annuity));
  putFigure<T>(Figure.gross, gross);
  putFigure<T>(Figure.total, gross);
  putFigure<T>(Figure.instalment, scale<T>(gross, (1 + setting(Setting.modalLoading)) / setting(Setting.frequency)));
}
