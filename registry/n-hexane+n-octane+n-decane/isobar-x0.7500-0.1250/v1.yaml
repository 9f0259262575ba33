# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 1
subject: n-hexane+n-octane+n-decane
model: isobar-x0.7500-0.1250
version: 1
software: sonotherm 0.1.0
origins: [reference-eos]
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [664.2983531296511, -21.914522070913257, -0.38257813481380787, -0.04623329958503462]
  c:
    unit: J/(kg K)
    values: [2286.643755208857, 103.43097056361422, 4.709810267452441, -0.3362435427053535]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 685.876530365, cp_J_kgK: 2188.25883846, alpha_p_1_K: 0.0012415100828,
  drho_dT_kg_m3K: -0.851522628002}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 664.29835313, cp_J_kgK: 2286.64375521, alpha_p_1_K: 0.00131955901848,
  drho_dT_kg_m3K: -0.876580882837}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 641.955019624, cp_J_kgK: 2394.4482925, alpha_p_1_K: 0.0014218054251,
  drho_dT_kg_m3K: -0.912735129572}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 3.766e-05, bias_pct: -8.301e-12, rms_pct: 4.075e-05, max_abs_pct: 5.755e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0001242, bias_pct: -9.914e-11, rms_pct: 0.0001409, max_abs_pct: 0.000223,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0002644, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 4.09e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.004314, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.03818, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0008686, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.00909, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0009494, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1362, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
sources:
- source: CoolProp 8.1.0
  origin: reference-eos
  property: density_kg_m3
  points: 6
  files: [isobar.csv]
  digest: sha256:5be6a5c6965db88cb083a5e16baa6979822ee96a7e4e4290591af551e4cb3fb3
  u_pct: 0.1
  u_stated: false
  bias_pct: 6.738e-16
  scatter_pct: 4.075e-05
  discordant: false
- source: CoolProp 8.1.0
  origin: reference-eos
  property: cp_J_kgK
  points: 6
  files: [isobar.csv]
  digest: sha256:3d98cb5df874651c0a27db9177955e626c0563d5b606eeb53d1caaba82af82c1
  u_pct: 1.0
  u_stated: false
  bias_pct: 1.35e-13
  scatter_pct: 0.0001409
  discordant: false
left_out: []
built_on: []
substance:
  x_n-hexane: {value: 0.75, source: mean of the rows}
  x_n-octane: {value: 0.125, source: mean of the rows}
  x_n-decane: {value: 0.125, source: mean of the rows}
settings:
  isobar: {pressure_MPa: null, density_degree: null, cp_degree: null}
  outliers: {enabled: true}
  uncertainty: {drift: 0.25}
uncertainty:
  relative_lack_of_fit: {}
  absolute_lack_of_fit: {}
  rivals:
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [664.297983597715, -21.91455299230943, -0.3794824371242686, -0.04619502366605535, -0.002851291701015258]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      c: [2286.6479263767433, 103.43049306337369, 4.674834067424395, -0.3356526614540316, 0.03222522324555881]
  covariance_factors:
    density_kg_m3:
    - [-0.6667605722439275, 0.022158065059943038, 0.006464473963492153, -0.0003556091255413774, 0.0, 0.0, 0.0, 0.0]
    - [0.0, -0.1584121925264714, -0.0004799455515107048, 0.15944250972240645, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, -0.09301345270763446, 0.005325295973557749, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.07627985476293572, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, -22.95127623554507, -1.0457687808621141, 0.16283552384692962, 0.0222590664336585]
    - [0.0, 0.0, 0.0, 0.0, 0.0, -5.455143651587076, 0.022446715473402552, 5.491519510020281]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -3.212045836439185, -0.24991294462563896]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 2.6291273160893707]
digest: sha256:1985063b1a382da84ff8e71df1ce9642652d175a58df8ba9c3d52565a277edf5
