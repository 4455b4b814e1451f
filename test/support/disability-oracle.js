// Disability benefits by a forward walk through the states, straight from their definitions.
import { list, total } from "./lists.js";
import { discountOf, presentValue, ratesOf } from "./oracle.js";

/** By policy year: the chances of staying active, of disablement, and of death while disabled. */
export function movesOf(life, { mortality, disability }) {
  const unrated = { ...life, rating: { ageShift: life.rating?.ageShift } };
  const [q, r, disabledQ] = [
    ratesOf(mortality, life),
    ratesOf(disability.incidence, unrated),
    ratesOf(disability.disabledMortality, unrated),
  ];
  return list(Math.max(q.length, disabledQ.length), (j) => {
    const [death, incidence, dies] = [q[j] ?? 1, r[j] ?? 1, disabledQ[j] ?? 1];
    if (disability.rates === "dependent") return { stays: 1 - death - incidence, falls: incidence, dies };
    const stays = (1 - death) * (1 - incidence);
    const falls = stays === 0 || stays === 1 ? 0 : ((1 - stays) * Math.log(1 - incidence)) / Math.log(stays);
    return { stays, falls, dies };
  });
}

/** At duration `from`, for a life then in `state`: the benefits, and 1 a year while active and covered. */
export function walkStates(cover, basis, from = 0, state = "active") {
  const { benefit, age, term, coverToAge = Infinity, amount = 1, instalments: h } = cover;
  const moves = movesOf(cover, basis);
  const n = term ?? moves.length;
  const covered = Math.min(n, coverToAge - age);
  const { recovery = 0 } = basis.disability;
  const disabledRates = moves.map(({ dies }) => dies);
  const endowmentAt = (s) => presentValue(disabledRates, basis.interest, s, n, (j, q, v) => q * v, 1);
  const instalmentsFrom = (first) =>
    presentValue(disabledRates, basis.interest, first, Math.min(first + h, n), (s) => (1 - endowmentAt(s)) / h);
  const lastPayment = cover.forLife ? Infinity : benefit === "waiver" ? n - 1 : n;

  let [active, claiming, discount] = [Number(state === "active"), Number(state === "disabled"), 1];
  const benefits = [benefit === "instalments" ? claiming * instalmentsFrom(from) : 0];
  let annuity = 0;
  for (let j = from; j <= moves.length; j++) {
    if ((benefit === "waiver" || benefit === "annuity") && j <= lastPayment) benefits.push(discount * claiming);
    if (j === moves.length) break;
    const { stays, falls, dies } = moves[j];
    const v = discountOf(basis.interest, j);
    const disabled = j < covered ? active * falls : 0;
    if (j < covered) annuity += discount * active;
    if (benefit === "lump-sum") benefits.push(discount * Math.sqrt(v) * disabled);
    if (benefit === "instalments") benefits.push(discount * v * disabled * (1 - dies / 2) * instalmentsFrom(j + 1));
    const lasting = claiming * (1 - dies);
    [active, claiming] = [active * stays + lasting * recovery, lasting * (1 - recovery) + disabled * (1 - dies / 2)];
    discount *= v;
  }
  return { single: amount * total(benefits), annuity };
}

export function coverBySummation(cover, basis) {
  const { single, annuity } = walkStates(cover, basis);
  return { single, net: single / annuity };
}

export function coverReserves(cover, basis, state) {
  const { net } = coverBySummation(cover, basis);
  return list(cover.term + 1, (t) => {
    const { single, annuity } = walkStates(cover, basis, t, state);
    return single - net * annuity;
  });
}
