// The codes that the kernel and the bindings share. This file is both AssemblyScript and TypeScript.

/** The numbers that describe a job. Each is 0 unless the bindings set it. */
export const enum Setting {
  // The policy
  sumAssured,
  /** 1, or 0 to leave out the expenses that are not in proportion to the sum assured or the premium. */
  fixedShare,
  /** Multiplies the death benefit schedule, so that the rows of a portfolio can share one. */
  deathCover,
  maturity,
  /** What `maturity` is for a portfolio's endowments and pure endowments. */
  endowmentMaturity,
  frequency,
  arrears,
  claimTiming,
  modalLoading,
  /** The policy years in which premiums are returned on death. */
  refundYears,
  /** The longest premium term, when that is not the term; otherwise 0. */
  premiumLimit,
  ageShift,
  premiumMultiple,
  flatExtra,
  /** 0 for a permanent one. */
  flatExtraYears,
  status,
  secondAge,
  /** Annuity payments a year, or 0 for a policy without income. */
  incomeFrequency,
  incomeArrears,
  deferral,
  guarantee,
  riderCount,
  /** Disability cover that stands alone, as the one rider of no policy. */
  riderOnly,

  // The basis
  curve,
  /** From this year on, the curve is flat. */
  curveYears,
  fractional,
  alpha,
  gamma,
  gammaPaidUp,
  loading,
  constant,
  perClaim,
  perClaimSumAssured,
  hasExpenses,
  /** Whether they follow the schedule model. */
  scheduledExpenses,
  dependentRates,
  recovery,

  // What is asked
  measure,
  method,
  floor,
  /** Whether the premium and the outgo within each year are wanted beside the reserves. */
  withinYears,
  /** Whether rates are needed to the end of life, whatever the term. */
  needsWholeLife,
  survivors,
  disabled,
  loanRate,
  /** The one duration at which surrender options are wanted, and the cash value given for it; −1 for neither. */
  surrenderAt,
  cashValue,
  direction,
  /** Of the derivative: 0, 1 or 2. */
  order,
  /** Whether premiums come from running sums, and not from the backward recursion. */
  runningSums,
  /** Whether commutation columns serve. */
  level,
  /** Over the whole grid, so that a cell has the same bits in whichever part of the grid it is computed. */
  youngest,
  oldest,
  longestTerm,
  /** Terms times premium terms. */
  termPairs,
  /** Whether a portfolio's values have a part that does not grow with the sum assured. */
  hasFixedPart,
  /** Whether a row must give its sex. */
  bySex,
  /** Whether they are not even linear in it, so that policies of different size cannot share a cell. */
  sizeMatters,

  // A projection
  stepsPerYear,
  premiumGiven,
  roundTo,
  surrenderSource,
  initialPerPolicy,
  initialPerSumAssured,
  actualPerClaim,
  actualPerClaimSumAssured,

  // Scenarios and random numbers
  scenarioYears,
  hasRatePaths,
  /** 0 without mortality shocks, and 1 for shocks that are the same at all ages. */
  shockAges,
  shockMinAge,
  seed,
  count,
}

/** Numbers by policy year. */
export const enum ScheduleId {
  deathBenefit,
  survivalBenefit,
  income,
  curve,
  perPolicy,
  perSumAssured,
  ofPremium,
  chargeOfReserve,
  chargePerSumAssured,
  lapse,
  commission,
  actualPerPolicy,
  actualPerSumAssured,
  actualOfPremium,
  surrenderValue,
  count,
}

export const enum TableSlot {
  /** For a portfolio: men. */
  first,
  /** For a portfolio: women. */
  second,
  incidence,
  disabled,
  actualMale,
  actualFemale,
  count,
}

/** A table in memory: these numbers, the ultimate rates, then the select rates row by row. */
export const enum TableField {
  minAge,
  ages,
  selectMinAge,
  selectAges,
  selectPeriod,
  count,
}

export const enum RiderField {
  benefit,
  /** −1 for the policy's gross premium. */
  amount,
  coverToAge,
  instalments,
  forLife,
  count,
}

export const enum Axis {
  mortalityMultiple,
  incidenceMultiple,
  interest,
  age,
  term,
  premiumTerm,
  duration,
  count,
}

/** The worksheet has a row for each policy year, or duration, and these columns. */
export const enum Column {
  // What the year is worth at its start, to a life that has reached it
  rate,
  survive,
  claim,
  /** Of a yearly premium of 1, and of what is left of it after the expenses that are a share of it. */
  pay,
  kept,
  benefit,
  expense,
  // The same, summed over this year and all later ones
  benefits,
  annuity,
  keptAnnuity,
  expenses,
  refunds,
  recoveryAnnuity,
  // The reserve, and what changes it between anniversaries
  reserve,
  valuationPremium,
  due,
  income,
  // Disability
  stayActive,
  fallDisabled,
  stayDisabled,
  lumpSum,
  onset,
  instalments,
  disablement,
  incidence,
  disabledRate,
  // Two lives
  firstRate,
  secondRate,
  // Surrender
  cashValue,
  paidUp,
  extendedTermYears,
  pureEndowment,
  premiumLoanYears,
  loanDebt,
  // Read by the bindings alone
  discount,
  count,
}

/** Premiums. The riders' own single, net and gross premiums follow them. */
export const enum Figure {
  single,
  net,
  gross,
  instalment,
  riders,
  total,
  riderSingle,
  riderNet,
  /** The gross premium before the extras of a rating. */
  standard,
  count,
}

/** A measure below `Measure.reserve` is a `Figure`. */
export const enum Measure {
  reserve = 16,
  cashValue,
  paidUp,
  extendedTermYears,
  pureEndowment,
  premiumLoanYears,
}

/** Why a policy has no value. */
export const enum Fault {
  none,
  ageOutsideTable,
  pastOpenTable,
  noSuchTerm,
  noPremium,
  noWholeLife,
  noCover,
  pastIncidence,
  pastDisabledTable,
  ratesAboveOne,
  pastEnd,
  noSex,
  pastExperience,
}

export const enum Method {
  net,
  retrospective,
  zillmer,
  premiumSufficiency,
  fullPreliminaryTerm,
  newJersey,
  commissioners,
  illinois,
  canadian,
}

/** What a derivative is taken with respect to. */
export const enum Direction {
  none,
  interest,
  mortality,
  alpha,
  gamma,
  gammaPaidUp,
  loading,
  constant,
  perPolicy,
  perSumAssured,
  ofPremium,
  perClaim,
  perClaimSumAssured,
}

export const enum ClaimTime {
  yearEnd,
  midYear,
  monthEnd,
  immediate,
}

export const enum Fractional {
  woolhouse,
  uniform,
  constantForce,
}

export const enum Curve {
  flat,
  forward,
  spot,
}

export const enum Status {
  single,
  joint,
  lastSurvivor,
}

export const enum Survivors {
  both,
  first,
  second,
}

export const enum Benefit {
  lumpSum,
  waiver,
  annuity,
  instalments,
}

export const enum ProductCode {
  term,
  wholeLife,
  pureEndowment,
  endowment,
  count,
}

export const enum SexCode {
  unspecified,
  male,
  female,
}

/** The columns of a tile of portfolio rows: its inputs, then its outputs. */
export const enum RowColumn {
  product,
  sex,
  age,
  term,
  premiumTerm,
  duration,
  sumAssured,
  policies,
  yearFraction,
  frequency,
  mortalityMultiple,
  ageShift,
  premiumMultiple,
  flatExtra,
  flatExtraYears,
  premium,
  net,
  gross,
  reserve,
  standard,
  years,
  presentValue,
  count,
}

export const enum Total {
  sumAssured,
  net,
  gross,
  reserve,
  policies,
  /** Even, which keeps each pair aligned. */
  count = 6,
}

/** A projection's columns by step. Those before `lives` also have a present value for each policy. */
export const enum Flow {
  premiums,
  commission,
  expenses,
  claims,
  claimExpenses,
  surrenders,
  survivalBenefits,
  netCashFlow,
  lives,
  entrants,
  deaths,
  lapses,
  maturities,
  /** The part of the expenses that is still to be inflated. */
  maintenance,
  count,
}

/** By step: what 1 is worth at the valuation date. */
export const enum StepFactor {
  start,
  claim,
  end,
  inflatedStart,
  inflatedClaim,
  count,
}

export const enum SurrenderSource {
  none,
  schedule,
  reserves,
}

export const enum LifeColumn {
  l,
  d,
  D,
  N,
  S,
  C,
  M,
  R,
  CBar,
  MBar,
  RBar,
  count,
}

export const enum DisabilityColumn {
  active,
  disabled,
  disablements,
  recoveries,
  activeDeaths,
  disabledDeaths,
  DActive,
  NActive,
  CBarDisablement,
  MBarDisablement,
  DDisabled,
  NDisabled,
  CDisabled,
  MDisabled,
  count,
}
