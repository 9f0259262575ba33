# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: 1-alkenes
model: tait
version: published
software: sonotherm 0.1.0
origins: [published]
notes: ['Eqs. 2, 4, 7 and 9 with table 2. The authors find 0.3 % on average against measured densities.', 'b_N is
    as printed, rounded to one digit.']
warnings: []
equation:
  name: series_tait
  formula: [rho = rho0 / (1 - C ln((B + p)/(B + p0))), 'rho0 = sum a_N[i] t^i, with that member''s T_ref and T_scale',
    'B = sum b[i] r^i + b_N N; r is Tc/T or T/Tc, as `variable` says', 'Tc/K = sum T_c_of_N[k] N^(-k/2)', t = (T/K
      - T_ref)/T_scale]
range:
  T_K: [303.15, 433.15]
  p_MPa: [0.1, 100.0]
  by_carbons:
    '6':
      T_K: [303.15, 333.15]
      p_MPa: [0.1, 100.0]
    '7':
      T_K: [303.15, 363.15]
      p_MPa: [0.1, 100.0]
    '8':
      T_K: [303.15, 373.15]
      p_MPa: [0.1, 100.0]
    '9':
      T_K: [303.15, 413.15]
      p_MPa: [0.1, 100.0]
    '10':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '11':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '12':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '13':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '14':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '15':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
    '16':
      T_K: [303.15, 433.15]
      p_MPa: [0.1, 100.0]
constants:
  T_c_of_N: [1346.2, -3400.5, 4096.0, -2010.4]
  p0: 0.1
  variable: Tc/T
  members:
    '6': {T_ref: 503.83, T_scale: -1.0}
    '7': {T_ref: 537.52, T_scale: -1.0}
    '8': {T_ref: 567.09, T_scale: -1.0}
    '9': {T_ref: 593.35, T_scale: -1.0}
    '10': {T_ref: 616.89, T_scale: -1.0}
    '11': {T_ref: 638.17, T_scale: -1.0}
    '12': {T_ref: 657.53, T_scale: -1.0}
    '13': {T_ref: 675.26, T_scale: -1.0}
    '14': {T_ref: 691.57, T_scale: -1.0}
    '15': {T_ref: 706.66, T_scale: -1.0}
    '16': {T_ref: 720.66, T_scale: -1.0}
coefficients:
  C: {unit: '1', values: 0.088}
  b:
    unit: MPa
    values: [-88.913, 86.0139, -0.911]
  b_N: {unit: MPa, values: -0.6}
  a_6:
    unit: kg/m3
    values: [445.384, 1.226253, -0.00068837]
  a_7:
    unit: kg/m3
    values: [443.689, 1.196692, -0.00065336]
  a_8:
    unit: kg/m3
    values: [448.195, 1.11257, -0.00050484]
  a_9:
    unit: kg/m3
    values: [446.558, 1.095966, -0.00051383]
  a_10:
    unit: kg/m3
    values: [447.229, 1.050604, -0.0004461]
  a_11:
    unit: kg/m3
    values: [451.167, 0.994206, -0.00036871]
  a_12:
    unit: kg/m3
    values: [459.536, 0.920885, -0.00027691]
  a_13:
    unit: kg/m3
    values: [455.499, 0.921293, -0.00028976]
  a_14:
    unit: kg/m3
    values: [453.077, 0.91353, -0.0002892]
  a_15:
    unit: kg/m3
    values: [458.46, 0.857776, -0.00021547]
  a_16:
    unit: kg/m3
    values: [461.89, 0.817981, -0.00016747]
check_values:
- {T_K: 303.15, p_MPa: 0.1, carbons: 6, density_kg_m3: 663.746097098, alpha_p_1_K: 0.00143122320561, kappa_T_1_MPa: 0.00183242900954}
- {T_K: 303.15, p_MPa: 100.0, carbons: 8, density_kg_m3: 770.360711056, alpha_p_1_K: 0.000732589954831, kappa_T_1_MPa: 0.000584930970163}
- {T_K: 368.15, p_MPa: 50.050000000000004, carbons: 11, density_kg_m3: 737.058045674, alpha_p_1_K: 0.00079283347555,
  kappa_T_1_MPa: 0.000927944879082}
- {T_K: 433.15, p_MPa: 0.1, carbons: 14, density_kg_m3: 669.838387361, alpha_p_1_K: 0.00114066301128, kappa_T_1_MPa: 0.00232833681658}
- {T_K: 433.15, p_MPa: 100.0, carbons: 16, density_kg_m3: 764.987576993, alpha_p_1_K: 0.000532641282425, kappa_T_1_MPa: 0.000693526675091}
statistics: {}
checks: {}
selection: []
sources:
- {source: 'Khasanshin and Poddubskij, on the density of liquid 1-alkenes (in Russian)', origin: published, property: density_kg_m3}
left_out: []
built_on: []
substance: {}
settings: {}
uncertainty: null
digest: sha256:5c413b78e80b12aa83b8e780fd4d7e2356fe63deadbf44c08553c439bef783d0
