# Inputs that mean the same in every book. A script may pass any of them to any book; a book uses those it needs.
inputs:
  class:
    label: Customer class
    type: choice
    choices: [residential, commercial, large-commercial, municipal, state]
  cycle-days: {label: Length of the regular billing period, type: whole, unit: days, min: 1}

  highest-bill: {label: Highest monthly bill, type: money, min: 0}
  average-bill: {label: Average monthly bill, type: money, min: 0}
  highest-summer-bill: {label: Highest summer bill at the premises, type: money, min: 0}
  floor-area-sqft: {label: Floor area, unit: sq ft, min: 0}
  temporary-bill: {label: Estimated bill for the whole of a temporary service, type: money, min: 0}
  unpaid: {label: Amount unpaid, type: money, min: 0}
  earlier-returns: {label: Payments returned before this one, type: whole, min: 0}

  kind: {label: Kind of error, type: choice, choices: [fast, slow, stopped, overbilled, underbilled]}
  error-percent: {label: Meter error, unit: "%"}
  found: {label: Date the error was found, type: date}
  since: {label: Date the error began, type: date}

  cost: {label: Cost of the work, type: money, min: 0}
  annual-therms: {label: Expected use in a year, unit: therm, min: 0}
  annual-transport-revenue: {label: Expected transport revenue in a year, type: money, min: 0}
  phases: {label: Phases, type: whole, min: 1, max: 3}
  feet: {label: Length, unit: ft, min: 0}
  violation: {label: Which violation this is, type: whole, min: 1}
  hours: {label: Hours worked, unit: h, min: 0}
  after-hours: {label: Outside working hours, type: boolean, default: false}
  other-costs: {label: Costs other than labor, type: money, min: 0, default: 0}
  acres: {label: Area, unit: acres, min: 0}
  months-waited: {label: Months before the work began, min: 0, default: 0}
  installed: {label: Installed cost, type: money, min: 0}
  removal: {label: Cost of removal, type: money, min: 0}
  salvage: {label: Salvage value, type: money, min: 0}
