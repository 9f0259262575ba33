# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.
format_version: 2
subject: n-hexane+n-octane+n-decane
model: isobar-x0.7500-0.1250
version: 2
software: sonotherm 0.2.0
origins: [reference-eos]
predicted: null
notes: []
warnings: []
equation:
  name: isobar
  formula: ['rho0 = sum a[i] t^i', 'cp0 = sum c[i] t^i', 'W0 = sum w[i] t^i', t = (T/K - T_ref)/T_scale]
range:
  T_K: [283.15, 333.15]
  p_MPa: [0.1, 0.1]
constants: {T_ref: 308.15, T_scale: 25.0}
coefficients:
  a:
    unit: kg/m3
    values: [664.2983531296511, -21.914522070912977, -0.38257813481380076, -0.04623329958535179]
  c:
    unit: J/(kg K)
    values: [2286.64375520886, 103.4309705636145, 4.709810267452517, -0.3362435427054606]
check_values:
- {T_K: 283.15, p_MPa: 0.1, density_kg_m3: 685.876530365, cp_J_kgK: 2188.25883846, alpha_p_1_K: 0.0012415100828,
  drho_dT_kg_m3K: -0.851522628002}
- {T_K: 308.15, p_MPa: 0.1, density_kg_m3: 664.29835313, cp_J_kgK: 2286.64375521, alpha_p_1_K: 0.00131955901848,
  drho_dT_kg_m3K: -0.876580882837}
- {T_K: 333.15, p_MPa: 0.1, density_kg_m3: 641.955019624, cp_J_kgK: 2394.4482925, alpha_p_1_K: 0.0014218054251,
  drho_dT_kg_m3K: -0.912735129572}
statistics:
  density_kg_m3: {points: 6, mean_abs_pct: 3.766e-05, bias_pct: -8.298e-12, rms_pct: 4.075e-05, max_abs_pct: 5.755e-05,
    form: 'polynomial, T^3'}
  cp_J_kgK: {points: 6, mean_abs_pct: 0.0001242, bias_pct: -9.929e-11, rms_pct: 0.0001409, max_abs_pct: 0.000223,
    form: 'polynomial, T^3'}
checks: {}
selection:
- {property: density_kg_m3, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0001222, role: chosen}
- {property: density_kg_m3, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 6.0e-05, role: rival}
- {property: density_kg_m3, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.00293, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.03464, role: rejected}
- {property: density_kg_m3, form: 'polynomial, T^5', coefficients: 6, prediction_error_pct: null, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^3', coefficients: 4, prediction_error_pct: 0.0004227, role: chosen}
- {property: cp_J_kgK, form: 'polynomial, T^4', coefficients: 5, prediction_error_pct: 0.0002698, role: rival}
- {property: cp_J_kgK, form: 'polynomial, T^2', coefficients: 3, prediction_error_pct: 0.006188, role: rejected}
- {property: cp_J_kgK, form: 'polynomial, T^1', coefficients: 2, prediction_error_pct: 0.1235, role: rejected}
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
  bias_pct: 4.375e-15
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
  bias_pct: -1.675e-14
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
      a: [664.2979835977161, -21.914552992309456, -0.3794824371276804, -0.046195023666275564, -0.0028512916985491757]
      c: [2286.64375520886, 103.4309705636145, 4.709810267452517, -0.3362435427054606]
  - equation: isobar
    constants: {T_ref: 308.15, T_scale: 25.0}
    coefficients:
      a: [664.2983531296511, -21.914522070912977, -0.38257813481380076, -0.04623329958535179]
      c: [2286.647926378597, 103.43049306349089, 4.674834062213867, -0.3356526615710089, 0.032225226618522534]
  rival_weights: [1, 1]
  misfit: null
  covariance_factors:
    density_kg_m3:
    - [0.6642986676884486, -0.02191452981996786, -0.0003833573327741099, -4.618188105776414e-05, 0.0, 0.0, 0.0,
      0.0]
    - [0.0, 0.04155456481861429, -0.0013711983062654797, -0.00010143409197815585, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0010545636551347849, -0.0001701600827156278, 0.0, 0.0, 0.0, 0.0]
    - [0.0, 0.0, 0.0, 0.0019871316783610826, 0.0, 0.0, 0.0, 0.0]
    cp_J_kgK:
    - [0.0, 0.0, 0.0, 0.0, 22.866438848147283, 1.0343115809807293, 0.0470949662971566, -0.003362721130339201]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 1.429295853673504, 0.06440723928134595, 0.0026275445366499457]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.012613205111258682, 0.0027598561752817507]
    - [0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.023672007952673844]
digest: sha256:b58cdbcad19dd2502326053abd01da367edf09e311ca5fa38120eace55dbceb7
